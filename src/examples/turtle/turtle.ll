# This file starts last, with all that the others have defined.

(bind_srv :pen)
(bind_srv :launcher)

(defn keep (title form)
  "Puts a drawing in the launch bar."
  # A function takes its variables along, and so any shape of your own.
  (add_item title (fn () (clear) (eval form))))

(keep "Draw a tree" '(tree 60 7))
(keep "Draw a flower" '(flower 80))
(keep "Draw a snowflake" '(snowflake 162 3))

(tree 60 4)

# Read, evaluate, print. A loop has no scope, so what you define lasts.
(loop
  (def typed (prompt "Turtle"))
  (if typed
    (begin
      (log ">" typed)
      (def outcome (try (eval (read typed))))
      (if (err? outcome) (log outcome)))))
