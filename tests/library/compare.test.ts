import {describe} from 'vitest'
import {testRows} from './support'

describe('is compares identity', () => {
  testRows([
    ['is(3, 3)', true],
    [`is(3, '3')`, false],
    ['is([], [])', false],
    ['is(NaN, NaN)', false],
    ['is(undefined, undefined)', true],
    ['[1, 3].map(is(3))', '[false, true]'],
  ])
})

describe('equals compares content', () => {
  const ring = (n) => `_({n: ${n}}, (ring) => Object.assign(ring, {ring}))`
  testRows([
    ['equals({a: 1, b: [NaN]}, {b: [NaN], a: 1})', true],
    ['equals(new (class { x = 1 })(), {x: 1})', true],
    ['equals(0, -0)', true],
    ['equals({a: undefined}, {})', false],
    ['equals({a: {}}, {})', false],
    ['equals([], {})', false],
    ['equals([1], [1, undefined])', false],
    ['equals(null, undefined)', false],
    ['equals(new Date(1), new Date(1))', true],
    ['equals(new Date(1), new Date(2))', false],
    ['equals(new Set([[1], 2]), new Set([2, [1]]))', true],
    ['equals(new Set([[1], [1]]), new Set([[1], [2]]))', false],
    ['equals(new Map([[{}, 1]]), new Map([[{}, 1]]))', true],
    ['equals(new Map([[1, 1]]), new Map([[1, 2]]))', false],
    ['equals(/a/, /b/)', false],
    ['equals([1].values(), [2].values())', false],
    [`equals(${ring(1)}, ${ring(1)})`, true],
    [`equals(${ring(1)}, ${ring(2)})`, false],
  ])
})

describe('contains and startsWith look inside', () => {
  testRows([
    [`contains('oo', 'moon')`, true],
    [`contains(7, 'Score: 7')`, true],
    ['contains([1], [[1], [2]])', true],
    [`contains('o', ['moon'])`, false],
    [`contains(undefined, 'undefined')`, 'contains needs text, but got undefined.'],
    ['contains(1, 12)', 'contains needs text or an array, but got the number 12.'],
    [`['ash', 'elm'].filter(startsWith('a'))`, '["ash"]'],
    [`startsWith('a', null)`, 'startsWith needs text, but got null.'],
  ])
})

describe('isTruthy and isEmpty test one value', () => {
  testRows([
    [`[0, '', null, [], 'a'].map(isTruthy)`, '[false, false, false, true, true]'],
    [`['', [], {}, new Map(), new Set()].every(isEmpty)`, true],
    [`[' ', [undefined], {a: 0}, new Map([[1, 1]]), new Set([0])].some(isEmpty)`, false],
    [
      'isEmpty(0)',
      'isEmpty needs text, an array, a plain object, a Map or a Set, but got the number 0.',
    ],
  ])
})

describe('not, or and and combine predicates and comparisons', () => {
  testRows([
    [`[1, 'a'].filter(not(isNumber))`, '["a"]'],
    [`not(contains)('x', 'moon')`, true],
    [`not(contains)('o')('moon')`, false],
    [`[1, 'a', null].filter(or(isNumber, isString))`, '[1, "a"]'],
    ['or(isNumber)(isString)(null)', false],
    ['or(is(1), is(2), is(3))(3)', true],
    [`[1, 'ash', 'elm'].filter(and(isString, startsWith('a')))`, '["ash"]'],
    ['or({x: isNumber}, isString)({x: 1})', true],
    ['not(true)', 'not needs a type (a predicate, or an object of types), but got true.'],
    ['not(async () => false)(1)', 'not cannot wait for an async predicate.'],
  ])
})
