import {describe} from 'vitest'
import {testRows} from './support'

describe('each predicate picks its own kind of value', () => {
  const samples = `{number: 0, nan: NaN, text: '', flag: false, array: [], object: {}, null: null, undefined, fn() {}, *routine() {}, iterator: [].keys()}`
  const picks = (type) =>
    `Object.entries(${samples}).filter(([, value]) => ${type}(value)).map(firstOf).join(' ')`
  testRows([
    [picks('isNumber'), 'number'],
    [picks('isString'), 'text'],
    [picks('isBoolean'), 'flag'],
    [picks('isArray'), 'array'],
    [picks('isObject'), 'object iterator'],
    [picks('isFunction'), 'fn routine'],
    [picks('isGeneratorFunction'), 'routine'],
    [picks('isIterator'), 'iterator'],
    [picks('not(isAnything)'), ''],
  ])
})

describe('an object of types needs exactly its keys', () => {
  testRows([
    [
      `[{x: 1}, {x: '1'}, {}, {x: 1, y: 2}, null].map(satisfies({x: isNumber}))`,
      '[true, false, false, false, false]',
    ],
    ['satisfies({}, [])', false],
    ['satisfies({x: isAnything}, {})', false],
    [
      'satisfies({x: 1}, {x: 1})',
      'satisfies needs a type (a predicate, or an object of types), but got {x: 1}.',
    ],
  ])
})

describe('types are made from other types', () => {
  testRows([
    [
      `[[], [1], [1, '2'], {}, Array(1)].map(isArrayOf(isNumber))`,
      '[true, true, false, false, false]',
    ],
    ['isArrayOf(isNumber, [1])', true],
    ['satisfies(isArrayOf, isNumber)', false],
    [`[{}, {a: 1}, {a: '1'}, [1]].map(isObjectOf(isNumber))`, '[true, true, false, false]'],
    ['[null, undefined, 0].map(isNullOr(isNumber))', '[true, false, true]'],
    [`['a', [1], 'b'].map(isOneOf('a', [1]))`, '[true, true, false]'],
    ['isOneOf()', 'isOneOf needs at least one value.'],
    [`[0, '0'].map(defaultingTo(3, isNumber))`, '[true, false]'],
    [
      `defaultingTo('3', isNumber)`,
      'defaultingTo needs a value that fits: value should be isNumber, but is "3".',
    ],
  ])
})
