import {describe, expect, test} from 'vitest'
import {check, run} from '../support/engine'
import {repl, textOf, valueOf} from '../support/lyric'

const MAKERS = `
  (defn wrapped (x n) (if (eq? n 0) x (wrapped (list x) (- n 1))))
  (defn doubled (x n) (if (eq? n 0) x (doubled (list x x) (- n 1))))
  (defn chain (f n) (if (eq? n 0) f (chain (fn () (+ 1 (f))) (- n 1))))`

describe('a value that is nested very deeply', () => {
  test('goes to a child, and comes back in a message', () => {
    const text = `${MAKERS} (def me (self))
      (def count (chain (fn () 0) 20000))
      (def boxed (wrapped count 20000))
      (spawn (fn () (send me count)))
      ((recv))`
    expect(valueOf(text)).toBe('20000')
  })

  test('can be defined by a file that has tests', async () => {
    const text = `${MAKERS} (def count (chain (fn () 0) 20000))
      (deftest "counting" (assert (eq? (count) 20000)))`
    expect(await check({'a.ll': text})).toMatchObject({verdict: 'passed', results: []})
  })

  test('reaches JavaScript', () => {
    const game = run({
      'a.ll': `${MAKERS} (spawn_srv :deep :interface '(wrapped))`,
      'main.js': `define({*run() {
        let [list, depth] = [yield (yield bindService('deep')).wrapped(1, 20000), 0]
        for (; list !== 1; list = list[0]) depth++
        yield log(depth)
      }})`,
    })
    expect(game.log).toEqual(['20000'])
  })
})

test.each([
  ['holds itself', 'const list = []; list.push(list)', 'back[0][0] === back[0]'],
  [
    'is nested very deeply',
    'const list = range(1, 20000).reduce((part) => [part], 1)',
    'back.length === 1',
  ],
])('an array that %s blocks no mailbox, and comes back', (_, making, isRight) => {
  const game = run({
    'a.ll': '(register :echo) (loop (send 1 (recv)))',
    'main.js': `define({*run() {
      ${making}
      yield send(yield findService('echo'), list)
      const back = yield recv()
      yield log(${isRight})
    }})`,
  })
  expect(game.log).toEqual(['true'])
})

test('two processes can keep the lambdas that they send each other, again and again', () => {
  const text = `(def kept '())
    (defn swap (f) (set kept (push kept f)) (fn () (len kept)))
    (spawn_srv :swapper :interface '(swap))
    (bind_srv :swapper)
    (def latest nil)
    (map (range 1 40) (fn (n) (set latest (swap (fn () n)))))
    (latest)`
  expect(valueOf(text)).toBe('40')
})

describe('a list that has the same part a trillion times', () => {
  test('compares', () => {
    const text = `${MAKERS} (list (eq? (doubled 1 40) (doubled 1 40)) (eq? (doubled 1 40) (doubled 2 40)))`
    expect(valueOf(text)).toBe('(true false)')
  })

  test('is sent with its lambda', () => {
    expect(valueOf(`${MAKERS} (send (self) (doubled (fn () 1) 40)) (len (recv))`)).toBe('2')
  })

  test('comes from JavaScript', () => {
    const game = run({
      'a.ll': "(spawn_srv :lists :interface '(len))",
      'main.js': `define({*run() {
        const list = range(1, 40).reduce((part) => [part, part], 1)
        yield log(yield (yield bindService('lists')).len(list))
      }})`,
    })
    expect(game.log).toEqual(['2'])
  })

  test.each(['(display all)', '(log all)', '(perform all)', '(send (self) all) (recv all)'])(
    'is too large for %s',
    (text) => {
      expect(valueOf(`${MAKERS} (def all (doubled 1 40)) ${text}`)).toMatch(/^error: .* the limit/)
    },
  )

  test('shows in the list of processes, as an update and as a call', () => {
    const {game} = repl()
    game.lyric(`${MAKERS} (subscribe :news) (publish :news (doubled 1 40))
      (call (spawn (fn () (recv :never))) (list :take (doubled 1 40)))`)
    const shown = JSON.stringify(game.ask('details'))
    expect(shown).toMatch(/news.*\(\(\(\(.*:take \(\(\(\(/)
  })
})

test.each(['(len text)', '(eq? items same)', '(get items :key)', '(push items 0)'])(
  'the others get a turn after %s on a long value',
  (call) => {
    const {game} = repl()
    game.lyric(`(def me (self)) (def items (range 1 20000)) (def same (range 1 20000))
      (def text (display items)) (push items 0)`)
    const result = game.lyric(`(spawn (fn () (map (range 1 9) (fn (n) (send me n)))))
      ${call.repeat(9)} (len (ls_msgs))`)
    expect(textOf(result)).toBe('9')
  },
)

test('the limits hold for what is read or split', () => {
  expect(valueOf('9'.repeat(10_001))).toContain('line 1, column 1 has more than 10,000 digits')
  const text = '(defn grow (s n) (if (eq? n 0) s (grow (str s s) (- n 1)))) (grow "," 24)'
  expect(valueOf(`(len (split "," (begin ${text})))`)).toContain('more than 10,000,000 items')
})
