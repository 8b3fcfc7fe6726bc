import {expect, test} from 'vitest'
import {crashOf, play} from './support'

const TICKING = `for (let tick = 1; ; tick++) { yield wait(0.1); yield log(tick) }`

test('wait pauses for just that long', () => {
  const game = play(`yield wait(2); yield log('up')`)
  expect(game.pass(1.75).log).toEqual([])
  expect(game.pass(0.25).log).toEqual(['up'])
})

test.each(['0', '-1', '-Infinity'])('wait(%s) does nothing at all', (seconds) => {
  expect(play(`yield wait(${seconds}); yield log('on')`).log).toEqual(['on'])
})

test('wait(Infinity) is for ever, and no key ends it', () => {
  const {frame, log} = play(`yield wait(Infinity); yield log('up')`).pass(1e12).press('a')
  expect([frame.phase, log]).toEqual(['running', []])
})

test('a wait of a year ends after a year', () => {
  const year = 365 * 24 * 3600
  const game = play(`yield wait(${year}); yield log('up')`)
  expect(game.pass(year - 1).log).toEqual([])
  expect(game.pass(1).log).toEqual(['up'])
})

test.each([0, 7, 250])('a loop of waits does not drift when timers are %i ms late', (lateness) => {
  // The last alarm rings exactly at the end, and finds every tick up to then due.
  const {log} = play(TICKING).pass(100 + lateness / 1000, lateness)
  expect(log).toHaveLength(Math.floor((100_000 + lateness) / 100))
})

test('after the computer has slept, a loop of waits goes on without a burst', () => {
  expect(play(TICKING).pass(60.1, 60_000).log).toEqual(['1'])
})

test('a wait after a key counts from the key', () => {
  const game = play(`yield wait(1); yield waitForChar(); yield wait(1); yield log('up')`)
  expect(game.pass(1.5).press('a').pass(0.75).log).toEqual([])
  expect(game.pass(0.25).log).toEqual(['up'])
})

test.each([
  [`'2'`, 'the text "2"'],
  ['NaN', 'NaN'],
  ['', 'undefined'],
])('wait(%s) is an error that shows a right call', (seconds, got) => {
  expect(crashOf(`yield wait(${seconds})`)).toMatchObject({
    message: `wait needs a number of seconds, but got ${got}.`,
    hint: 'Try: yield wait(2)',
  })
})
