# What the turtle can draw. Change these two while a tree is showing.
(def lean_left 32)
(def lean_right 26)

(defn repeat (times action)
  "Calls a function so many times."
  (if (> times 0)
    (begin (action) (repeat (- times 1) action))))

(defn star (size)
  (repeat 5 (fn () (forward size) (turn 144))))

(defn flower (size)
  (repeat 12
    (fn ()
      (ink :pink)
      (star size)
      (ink :yellow)
      (forward 9)
      (turn 30))))

(defn tree (size depth)
  "Draws a branch with two smaller trees on it, and comes back."
  (ink (cond ((> depth 2) :brown) ((> depth 0) :green) (true :pink)))
  (forward size)
  (if (> depth 0)
    (begin
      (turn (- lean_left))
      (tree (/ (* size 3) 4) (- depth 1))
      (turn (+ lean_left lean_right))
      (tree (/ (* size 4) 5) (- depth 1))
      (turn (- lean_right))))
  (skip (- size)))

(defn frost (size depth)
  "Draws a line with a spike, and the same in each of its four parts."
  (if (eq? depth 0)
    (forward size)
    (map '(-60 120 -60 0)
      (fn (angle) (frost (/ size 3) (- depth 1)) (turn angle)))))

(defn snowflake (size depth)
  (repeat 3 (fn () (frost size depth) (turn 120))))

(deftest "each shape brings the turtle back to where it was"
  (map '((star 80) (flower 50) (tree 60 3) (snowflake 81 2))
    (fn (shape)
      (clear)
      (eval shape)
      (assert (eq? (where) '(:x 0 :y 0 :heading 0)) shape))))
