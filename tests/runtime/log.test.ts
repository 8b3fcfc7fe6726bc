import {expect, test} from 'vitest'
import {failureOf} from '../support/engine'
import {play} from './support'

test('the log takes any value, and a line for each line of a text', () => {
  const {log} = play(
    `for (const value of ['a\\nb\\r\\nc', '', 7, null, undefined, ['x'], {y: 1}]) yield log(value)`,
  )
  expect(log).toEqual(['a', 'b', 'c', '', '7', 'null', 'undefined', '["x"]', '{y: 1}'])
})

test('an effect does nothing until it is yielded, and can be yielded twice', () => {
  const {log} = play(`log('never'); wait(9); const hi = log('hi'); yield hi; yield hi`)
  expect(log).toEqual(['hi', 'hi'])
})

test('console.log goes to the log, in order', () => {
  const {log} = play(`yield log(1); console.log('two', [3]); yield log(4)`)
  expect(log).toEqual(['1', 'two [3]', '4'])
})

test.each([10_000, 10_001, 20_000, 25_000])(
  'of %i lines the log keeps the last 10,000',
  async (n) => {
    const body = `simulate(run).assertLog(is, range(${n} - 9999, ${n}).join('\\n'))`
    expect(
      await failureOf(body, `*run() { for (const i of range(1, ${n})) yield log(i) }`),
    ).toBeUndefined()
  },
)

test('a line is cut after 10,000 characters, and the cut is marked', () => {
  const full = 'x'.repeat(10_000)
  const {log} = play(`yield log('x'.repeat(10000)); yield log('x'.repeat(10001))`)
  expect(log).toEqual([full, `${full}… [cut: a line has at most 10,000 characters]`])
})

test('a cut does not split an emoji', () => {
  const {log} = play(`yield log('x'.repeat(9999) + '🌙')`)
  expect(log).toEqual([`${'x'.repeat(9999)}… [cut: a line has at most 10,000 characters]`])
})
