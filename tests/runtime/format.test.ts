import {expect, test} from 'vitest'
import {show} from '../support/engine'

test.each([
  [`'as "it" is'`, 'as "it" is'],
  ['[2, 4, 6]', '[2, 4, 6]'],
  [`['a\\nb', null, undefined, true]`, '["a\\nb", null, undefined, true]'],
  ['[NaN, -0, Infinity, 7n]', '[NaN, -0, Infinity, 7n]'],
  [`{a: {}, 'b c': [], größe: 1}`, '{a: {}, "b c": [], größe: 1}'],
  [`new Map([['a', new Set([1])]])`, 'new Map([["a", new Set([1])]])'],
  ['[new Date(0), new Date(NaN)]', '[new Date("1970-01-01T00:00:00.000Z"), new Date("invalid")]'],
  [`[/a/g, new RangeError('far'), Symbol('s')]`, '[/a/g, RangeError: far, Symbol(s)]'],
  ['new (class Point { x = 1 })()', 'Point {x: 1}'],
  ['Object.create(null)', '{}'],
  [
    '[reverse, () => 1, is(3), isArrayOf({x: isNumber})]',
    '[reverse, (a function), is(3), isArrayOf({x: isNumber})]',
  ],
  ['[wait(1), (function* () {})()]', '[wait(…), a routine]'],
  ['_({}, (loop) => Object.assign(loop, {loop}))', '{loop: [circular]}'],
  ['_([1], (shared) => [shared, shared])', '[[1], [1]]'],
  ['range(1, 100000).reduce((inner) => [inner], [])', `${'['.repeat(30)}…${']'.repeat(30)}`],
])('%s reads as it would be typed', async (expression, text) => {
  expect(await show(expression)).toBe(text)
})

test('a value that would print as a billion items is cut', async () => {
  const text = await show('range(1, 29).reduce((half) => [half, half], [0])')
  expect(text.slice(10_000)).toBe('… [cut: a line has at most 10,000 characters]')
})
