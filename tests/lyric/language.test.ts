import {describe, expect, test} from 'vitest'
import {reference} from '../../src/lyric/reference'
import {repl, valueOf} from '../support/lyric'

const gives = (rows) =>
  test.each(rows)('%s gives %s', (text, value) => expect(valueOf(text)).toBe(value))
const fails = (rows) =>
  test.each(rows)('%s fails with %s', (text, words) => {
    expect(valueOf(text)).toMatch(/^error: /)
    expect(valueOf(text)).toContain(words)
  })

describe('the reference', () => {
  const entries = Object.values(reference)
    .flat()
    .map(({entry}) => entry)
  gives(entries.filter((entry) => entry.gives).map((entry) => [entry.example, entry.gives]))
})

describe('values', () => {
  gives([
    ['nil', 'nil'],
    ['-12', '-12'],
    ['"a\\n\\t\\"b\\" \\\\ # no comment"', '"a\\n\\t\\"b\\" \\\\ # no comment"'],
    [':is-it_so? # a comment\n', ':is-it_so?'],
    ["'(a-b c? _d - ())", '(a-b c? _d - ())'],
    ["''a", "'a"],
    ['(fn (a) (+ a 1))', '(lambda (a) (+ a 1))'],
    ['(ref)', '<ref 1>'],
    ['(eq? (read (display (self))) (self))', 'true'],
    ['(err? (read (display (try (error "no")))))', 'true'],
    ['((eval (read (display (fn (a) (* a a))))) 7)', '49'],
    ['(* 4294967296 4294967296)', '18446744073709551616'],
    ['(eq? (- (+ 9007199254740991 10) 10) 9007199254740991)', 'true'],
    [
      '(map (list nil false 0 "" \'() 1 " " :a \'(nil)) not?)',
      '(true true true true true false false false false)',
    ],
    ['(:sum (+ 1 2))', '(:sum 3)'],
    ['()', '()'],
  ])
})

describe('forms', () => {
  gives([
    ['(begin (begin (def a 1)) a)', '1'],
    ['(begin)', 'nil'],
    ["(def (a b) '(1 2))", '(1 2)'],
    ['(def a 1) (let ((a 2) (b a)) (list a b))', '(2 1)'],
    ['(def a 1) (let ((a 2)) (set a 3)) a', '1'],
    ['(def a 1) (defn bump () (set a (+ a 1))) (bump) a', '2'],
    ['(def a 1) (defn peek () a) (defn shade (a) (peek)) (shade 5)', '1'],
    ['(defn counter () (def n 0) (fn () (set n (+ n 1)))) (def c (counter)) (c) (c)', '2'],
    ['(defn through (fn n) (fn n)) (through - 4)', '-4'],
    ['(defn half (n) "Halves." (/ n 2)) (help half)', '"(half n) - Halves."'],
    ['(defn word () "just this") (word)', '"just this"'],
    ['(list (if false 1) (cond (false 1)) (cond) (match 1 (2 :two)))', '(nil nil nil nil)'],
    ["(let ((n 5)) (eval '(+ n 1)))", '6'],
    ['(try (nothing_here))', '<error "nothing_here is not defined.">'],
    ['(ok? (try (err? (try (error "inner")))))', 'true'],
  ])
  fails([
    ['(set nowhere 1)', 'nowhere is not defined'],
    ['(1 2)', '1 is not a function'],
    ['((fn (a b) a) 1)', 'takes 2 arguments, (a b), but got 1'],
    ['(+ 1 "2")', '+ needs an integer, but got "2"'],
    ['(if)', 'if is written (if TEST THEN [ELSE])'],
    ['(/ 1 0)', 'divides by zero'],
    ['(yield 1)', 'only in a fiber'],
    ['(format "{} {}" 1)', 'a value for each {}'],
    ['(random 0)', 'random needs an integer above 0, but got 0'],
    ['(pid -1)', 'pid needs the number of a process, but got -1'],
    ['(sleep 99999999999999999999)', 'sleep needs a smaller integer'],
    ['<pid 99999999999999999999999>', 'is not an integer'],
  ])

  test.each([
    ['(not true)', 'Did you mean “not?”?'],
    ['(= 1 1)', 'To compare values, use eq?'],
    ['(define x 1)', 'Use def for a value, and defn for a function.'],
    ['; a note', 'A comment starts with #.'],
  ])('%s, from another Lisp, gets the hint: %s', (text, hint) => {
    expect(repl().game.lyric(text).problem.hint).toBe(hint)
  })
})

describe('patterns', () => {
  gives([
    ["(match '(1 2) ((a a) :same) ((a _) a))", '1'],
    ["(match '((1) (1)) ((a a) a))", '(1)'],
    ["(match '(1 2) ((_ _) :both))", ':both'],
    ["(match '(1 2 3) ((a b) :two) (_ :other))", ':other'],
    ['(match \'(:at (3 "x")) ((:at (n "x")) n))', '3'],
  ])

  test('a def that does not fit binds nothing', () => {
    const say = repl()
    expect(say("(def (a :yes) '(1 :no))")).toBe('error: The pattern (a :yes) does not fit (1 :no).')
    expect(say('a')).toBe('error: a is not defined.')
  })
})

describe('lists', () => {
  gives([
    ["(list (get '(a b) -1) (get '(a b) 2) (get '(a b) -3))", '(b nil nil)'],
    ["(get '(:a :b :b 2) :b)", '2'],
    [
      "(def a (push '(0) 1)) (def b (push a 2)) (def c (push a 3)) (list a b c)",
      '((0 1) (0 1 2) (0 1 3))',
    ],
  ])
})

describe('fibers', () => {
  gives([
    [
      `(defn count_from (n) (yield n) (count_from (+ n 1)))
       (def naturals (fiber (fn () (count_from 1))))
       (map '(a b c) (fn (_) (resume naturals)))`,
      '(1 2 3)',
    ],
    ['(def f (fiber (fn () (+ 1 (yield))))) (resume f) (list (resume f 9) (done? f))', '(10 true)'],
    [
      '(def f (fiber (fn () (error "in")))) (list (try (resume f)) (done? f))',
      '(<error "in"> true)',
    ],
    [
      "(def f (fiber (fn () (map '(1 2) yield)))) (list (resume f) (resume f :a) (resume f :b))",
      '(1 2 (:a :b))',
    ],
  ])
})

describe('limits', () => {
  test('tail calls go on past the limit of recursion, through every form', () => {
    const text = `(defn down (n)
      (cond ((eq? n 0) :done)
            (true (let ((m (- n 1))) (begin (match m (k (if true (and 1 (down k))))))))))
      (down 300000)`
    expect(valueOf(text)).toBe(':done')
  })

  gives([['(defn sum (n) (if (eq? n 0) 0 (+ n (sum (- n 1))))) (sum 100000)', '5000050000']])

  fails([
    [
      '(defn deep ()\n  (+ 1 (deep)))\n(deep)',
      'The recursion at line 2, column 3 is more than 250,000 deep',
    ],
    ['(+ 1\n  (list 2', 'The bracket at line 2, column 3 is never closed'],
    ['(str\n "abc)', 'The string at line 2, column 2 is never closed'],
    ['1)', 'The bracket at line 1, column 2 closes nothing'],
    ['(list [1 2])', 'The bracket at line 1, column 7 must be a round one'],
    ['1.5', 'is not an integer'],
    ['"\\q"', 'The escape \\q at line 1, column 2'],
    ['(defn grow (n) (grow (* n n))) (grow 2)', 'more than 10,000 digits'],
    ['(defn grow (s) (grow (str s s))) (grow "ab")', 'more than 50,000,000 characters'],
  ])

  test('brackets that are nested too deeply are an error with a place', () => {
    expect(valueOf('('.repeat(100_000))).toContain(
      'line 1, column 1001 is nested more than 1,000 deep',
    )
  })

  test('a list that a program has nested very deeply prints and compares', () => {
    const say = repl()
    say('(defn wrap (l n) (if (eq? n 0) l (wrap (list l) (- n 1))))')
    expect(say('(eq? (wrap 1 50000) (wrap 1 50000))')).toBe('true')
    expect(say('(len (display (wrap 1 50000)))')).toBe('100001')
  })
})
