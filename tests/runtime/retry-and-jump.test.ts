import {expect, test} from 'vitest'
import {crashOf, play} from './support'

test.each(['second', 'second()'])('retry(%s) replaces only the current routine', (routine) => {
  const {log} = play(
    `yield log(yield first)`,
    `*first() { yield retry(${routine}); yield log('never') }, *second() { return 'second' }`,
  )
  expect(log).toEqual(['second'])
})

test.each(['retry', 'jump'])('%s goes round more often than routines can nest', (effect) => {
  const {log} = play(
    `yield lap(1)`,
    `*lap(n) { if (n < 250000) yield ${effect}(lap(n + 1)); yield log(n) }`,
  )
  expect(log).toEqual(['250000'])
})

test.each(['yield', 'yield*'])('retry under %s returns to the caller', (keyword) => {
  const {log} = play(
    `${keyword} lap(1); yield log('back')`,
    `*lap(n) { if (n < 3) yield retry(lap(n + 1)); yield log(n) }`,
  )
  expect(log).toEqual(['3', 'back'])
})

test('jump replaces the whole stack, with its displays', () => {
  const game = play(
    `yield startDisplay(() => 'old'); yield leave; yield log('never')`,
    `*leave() { yield jump(end) }, *end() { yield waitForChar(); yield log('end') }`,
  )
  expect(game.frame.display).toEqual([])
  expect(game.press('a')).toMatchObject({log: ['end'], frame: {phase: 'finished'}})
})

test.each([
  ['retry', ['inner tidy', 'next', 'back', 'outer tidy']],
  ['jump', ['inner tidy', 'outer tidy', 'next']],
])('%s runs finally blocks, innermost first, and no catch block', (effect, lines) => {
  const game = play(
    `try { yield inner; yield log('back') } finally { yield tidy('outer') }`,
    `*inner() { try { yield ${effect}(next) } catch { yield log('caught') } finally { yield tidy('inner') } },
     *tidy(who) { yield wait(1); yield log(who + ' tidy') },
     *next() { yield log('next') }`,
  )
  expect(game.pass(2).log).toEqual(lines)
})

test.each(['retry', 'jump'])('an error in a finally block under %s is a crash', (effect) => {
  const {message} = crashOf(`try { yield ${effect}(run) } finally { throw new Error('untidy') }`)
  expect(message).toBe('Error: untidy')
})

test.each(['retry', 'jump'])('%s refuses a function that is no routine', (effect) => {
  expect(crashOf(`yield ${effect}(plain)`, 'plain() {}').message).toBe(
    `${effect} needs a routine (a function with a * before its name), but got the function plain.`,
  )
})
