# A service named :launcher puts its items in the launch bar (Ctrl+K).

(def items '())

(defn get_items () items)

(defn add_item (title cmd)
  "Offers a form or a function, in place of any other with this title."
  (def others
    (filter items (fn (item) (not? (eq? (get item :title) title)))))
  (set items (push others (:title title :cmd cmd)))
  :ok)

(spawn_srv :launcher :interface '(get_items add_item))

(deftest "an item takes the place of one with its title"
  (bind_srv :launcher)
  (add_item "Mine" '(log 1))
  (def count (len (get_items)))
  (add_item "Mine" '(log 2))
  (assert (eq? (len (get_items)) count))
  (assert (eq? (get (get_items) -1) '(:title "Mine" :cmd (log 2)))))
