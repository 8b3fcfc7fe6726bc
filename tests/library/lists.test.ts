import {describe} from 'vitest'
import {testRows} from './support'

describe('range includes both ends', () => {
  testRows([
    ['range(-1, 2)', '[-1, 0, 1, 2]'],
    ['range(2, 2)', '[2]'],
    ['range(2, 1)', '[]'],
    ['range(0.5, 2)', '[0.5, 1.5]'],
    ['[1, 2].map(range(1))', '[[1], [1, 2]]'],
    ['[...range(5)]', 'range needs a first and a last number.'],
    ['range(1, Infinity)', 'range needs two finite numbers, but got the number Infinity.'],
    ['range(1, 1e9)', 'range makes at most 10,000,000 numbers, but was asked for 1000000000.'],
  ])
})

describe('firstOf, restOf and lastOf take arrays and text', () => {
  const parts = (data) => `[firstOf, restOf, lastOf].map((part) => part(${data}))`
  testRows([
    [parts('[1, 2, 3]'), '[1, [2, 3], 3]'],
    [parts('[]'), '[undefined, [], undefined]'],
    [parts(`'🌙a🌞'`), '["🌙", "a🌞", "🌞"]'],
    [parts(`''`), '[undefined, "", undefined]'],
    ['firstOf(null)', 'firstOf needs text or an array, but got null.'],
  ])
})

describe('count counts what can be counted', () => {
  testRows([
    [
      `[[1, 2], 'a👩‍🚀', {a: 1}, new Map([[1, 2]]), new Set(), new Uint8Array(3)].map(count)`,
      '[2, 2, 1, 1, 0, 3]',
    ],
    [
      'count((function* () { yield 1 })())',
      'count needs text, an array, a plain object, a Map or a Set, but got a routine.',
    ],
  ])
})
