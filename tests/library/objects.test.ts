import {describe} from 'vitest'
import {testRows} from './support'

describe('get reads a key', () => {
  testRows([
    [
      `[['x'], 'y', {0: 'z'}, new Map([[0, 'w']]), []].map(get(0))`,
      '["x", "y", "z", "w", undefined]',
    ],
    [`get('area', new (class { get area() { return 6 } })())`, 6],
    [`[get('constructor', {}), get('__proto__', {})]`, '[undefined, undefined]'],
    [`get('a', null)`, 'get needs text, an array or an object, but got null.'],
  ])
})

describe('hasKey, has, hasEntry and isIn see only own keys', () => {
  testRows([
    [
      `[{a: undefined}, new Map([['a', 1]]), {}, null].map(hasKey('a'))`,
      '[true, true, false, false]',
    ],
    [`hasKey('toString', {})`, false],
    [`has('a', {a: 0})`, true],
    [`[{a: 0}, {}].map(has('a'))`, '[true, false]'],
    [`has('a', isString, {a: 0})`, false],
    [`[{a: 0}, {a: ''}, {}].map(has('a', isNumber))`, '[true, false, false]'],
    [`[{a: [1]}, {a: [2]}].map(hasEntry('a', [1]))`, '[true, false]'],
    [`hasEntry('a', undefined, {})`, false],
    [`['a', 'b', 'constructor'].filter(isIn({a: 0}))`, '["a"]'],
    [`isIn(['a'], 'a')`, 'isIn needs an object (for an array, use contains), but got ["a"].'],
  ])
})

describe('mapObject maps the values', () => {
  testRows([
    [`mapObject(uppercase, {a: 'x', b: 'y'})`, '{a: "X", b: "Y"}'],
    [`mapObject(parseInt)({a: '10', b: '10'})`, '{a: 10, b: 10}'],
    [
      'mapObject(uppercase, new Map([[1, 2]]))',
      'mapObject needs a plain object, but got new Map([[1, 2]]).',
    ],
    ['mapObject({}, uppercase)', 'mapObject needs a function, but got {}.'],
  ])
})
