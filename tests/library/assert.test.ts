import {expect, test} from 'vitest'
import {failureOf} from '../support/engine'

const messageOf = async (body) => (await failureOf(body))?.message
const tried = (...lines) => ['Tried to assert that', ...lines].join('\n')

test.each([
  'assert(1)',
  'assert(reverse)',
  'assert(4, is, 4)',
  'expect(4, is(4))',
  'assert(undefined, is, undefined)',
  `assert('moon', not(contains), 'x')`,
  `assert({a: 1}, has, 'a')`,
  `assert({a: 1}, has, 'a', isNumber)`,
  'assert([1], isArrayOf, isNumber)',
  `assert('c', (...args) => args.join('') === 'abc', 'a', 'b')`,
])('%s passes', async (body) => {
  expect(await messageOf(body)).toBeUndefined()
})

test.each([
  ['assert(0)', tried('  0', 'isTruthy')],
  [`assert('4', is, 4)`, tried('  "4"', 'is', '  4')],
  [`expect('4', is(4))`, tried('  "4"', 'is(4)')],
  [`assert('moon', not(contains), 'oo')`, tried('  "moon"', 'not(contains)', '  "oo"')],
  ['const isOdd = (n) => n % 2; assert(2, isOdd)', tried('  2', 'isOdd')],
  [
    'assert([1], is, [1])',
    tried(
      '  [1]',
      'is',
      '  [1]',
      'They look alike, but are two separate objects. To compare their content, use equals.',
    ),
  ],
  [
    `assert([1, '2'], isArrayOf(isNumber))`,
    tried('  [1, "2"]', 'isArrayOf(isNumber)', 'value[1] should be isNumber, but is "2"'),
  ],
])('%s fails and says what was compared', async (body, message) => {
  expect(await messageOf(body)).toBe(message)
})

test.each([
  ['assert(1, is)', tried('  1', 'is', 'but is needs an expected value to compare with.')],
  [
    'assert(undefined, equals)',
    tried('  undefined', 'equals', 'but equals needs an expected value to compare with.'),
  ],
  [
    'assert(1, not(is))',
    tried('  1', 'not(is)', 'but not(is) needs an expected value to compare with.'),
  ],
  [
    'assert(1, is, 2, 2)',
    'assert got too many values for is, which would never see the one to check.',
  ],
  [
    `assert('a', isNumber, 1)`,
    'assert got too many values for isNumber, which would never see the one to check.',
  ],
  [
    'assert(1, 2)',
    'assert needs a comparison such as is, equals or contains, but got the number 2.',
  ],
  [
    'assert(1, undefined)',
    'assert needs a comparison such as is, equals or contains, but got undefined.',
  ],
  ['assert()', 'assert needs a value to check.'],
  [
    'assert(equals(1))',
    'assert got equals(1), which still needs its data and so is always truthy.',
  ],
  ['assert(Promise.resolve(false))', 'assert got a promise, which is always truthy.'],
  [
    'assert(1, async () => false)',
    tried('  1', '(a function)', 'but (a function) gave a promise, not true or false.'),
  ],
])('%s does not pass by accident', async (body, message) => {
  expect(await messageOf(body)).toBe(message)
})

test.each([
  ['range(1, 900), equals, range(1, 900).with(700, 0)', '[700]: 701 instead of 0'],
  ['range(1, 20), equals, range(1, 21)', '[20]: nothing instead of 21'],
  [
    '{a: range(1, 20), b: undefined}, equals, {a: range(1, 20)}',
    '.b: undefined instead of nothing',
  ],
])('assert(%s) says where they differ', async (args, where) => {
  expect((await messageOf(`assert(${args})`)).split('\n').at(-1)).toBe(
    `They first differ at ${where}`,
  )
})

test('the first difference between two long texts is marked', async () => {
  const message = await messageOf(`assert('-'.repeat(50) + 'cat', is, '-'.repeat(50) + 'cot')`)
  expect(message.split('\n').slice(4)).toEqual([
    'They first differ at character 52:',
    '  …"-------------------cat"',
    '  …"-------------------cot"',
    '                        ^',
  ])
})

test('a failure points to the line of its assert', async () => {
  expect((await failureOf('assert(1)\nassert(0)')).location.line).toBe(2)
})
