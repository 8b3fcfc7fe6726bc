// Random programs that use every kind of wait, and random ways to play them.
import fc from 'fast-check'
import {run} from './engine'

const STATEMENTS = [
  'seen.push(yield waitForChar())',
  "seen.push(yield waitForInput('Say'))",
  'seen.push((yield waitForEvent()).key ?? frames++)',
  'frames += (yield waitForEvent()).elapsedFrames ?? 0',
  'yield wait(0.05)',
  'yield wait(Math.random() / 10)',
  'yield output(seen.length)',
  'yield log(seen.at(-1))',
  'yield perform(Math.floor(Math.random() * 9))',
  'yield function* () { yield startDisplay(() => Math.random()); yield waitForChar() }',
  'yield spawn(function* () { yield log(yield waitForChar()) })',
  "if (seen.at(-1) === '!') throw new Error('bang')",
]
const TIMED = [
  'seen.push(Date.now(), performance.now())',
  'yield log(new Date())',
  'yield spawn(function* () { yield wait(Math.random() / 10); yield perform(1) })',
]

const move = fc.oneof(
  fc
    .constantFrom(...'a \'"\\!`é\u0301\u2028', 'Enter', 'Backspace', 'ArrowUp')
    .map((key) => ['press', key]),
  fc.constantFrom('', "it's", '${x} </script>', '😀\t').map((text) => ['enter', text]),
  fc.tuple(fc.constant('pass'), fc.constantFrom(0.02, 0.07, 0.3), fc.constantFrom(0, 3, 25)),
)

const plans = (statements) =>
  fc.record({
    source: fc.array(fc.constantFrom(...statements), {minLength: 2, maxLength: 6}).map(
      (body) => `define({
  getStateType: () => isNumber,
  reducer: (sum, n) => sum + n,
  *run() {
    const seen = []
    let frames = 0
    yield startDisplay((sum) => [sum, frames, ...seen.slice(-4)])
    while (true) {
      ${body.join('\n      ')}
      yield wait(0.01)
    }
  },
})`,
    ),
    moves: fc.array(move, {minLength: 5, maxLength: 25, size: 'max'}),
    seed: fc.nat(),
  })

export const restless = plans([...STATEMENTS, ...TIMED])
/** The same, with programs that never look at the clock, and have one timer at a time. */
export const timeless = plans(STATEMENTS)

export function playOut({source, moves, seed}, afterEach = () => {}, tick = 0.001) {
  const game = run(source, undefined, {seed, tick})
  afterEach(game)
  for (const [method, ...args] of moves) afterEach(game[method](...args))
  return game
}
