import {expect, test} from 'vitest'
import {decodeState, encodeState} from '../../src/runtime/state/codec'
import {run} from '../support/engine'
import {program} from './support'

/** Shows its state, and adds one to `n` for each key. */
const withType = (fields) =>
  program(
    `yield startDisplay((state) => [state]); for (;;) yield perform(yield waitForChar())`,
    `getStateType() { return {${fields}} }, reducer(state) { return {...state, n: state.n + 1} }`,
  )

const start = (fields, state) => run(withType(fields), encodeState(state))
const shown = ({frame}) => frame.stateProblem?.message ?? frame.display[0]

test('a new key gets its default, in mid-run and on the next RUN', () => {
  const wider = 'n: isNumber, lives: defaultingTo(3, isNumber)'
  expect(shown(start('n: isNumber', {n: 5}).edit(withType(wider)))).toBe('{n: 5, lives: 3}')
  expect(shown(start(wider, {n: 5}))).toBe('{n: 5, lives: 3}')
})

test.each([
  ['isArrayOf(ITEM)', [{a: 1}, {a: 2}], '[{a: 1, b: ""}, {a: 2, b: ""}]'],
  ['isObjectOf(ITEM)', {k: {a: 1}}, '{k: {a: 1, b: ""}}'],
  ['isNullOr(ITEM)', {a: 1}, '{a: 1, b: ""}'],
  ['isNullOr(ITEM)', null, 'null'],
])('a new key gets its default inside %s', (type, held, filled) => {
  const fields = `held: ${type.replace('ITEM', '{a: isNumber, b: isString}')}`
  expect(shown(start(fields, {held}))).toBe(`{held: ${filled}}`)
})

test('a key that is typed letter by letter, while actions come, leaves no trace of its halves', () => {
  const game = start('n: isNumber', {n: 0})
  for (const key of ['g', 'go', 'gol', 'gold']) {
    game.edit(withType(`n: isNumber, ${key}: isNumber`)).press('a')
  }
  expect(decodeState(game.savedState)).toEqual({n: 4, gold: 0})
})

test('a new key follows its type through several edits after an action', () => {
  const game = start('n: isNumber, x: isNumber', {n: 0}).press('a')
  game.edit(withType('n: isNumber, x: isString')).edit(withType('n: isNumber, x: isBoolean'))
  expect(shown(game)).toBe('{n: 1, x: false}')
})

test('a new key follows its type in every item of a list', () => {
  const fields = (type) => `n: isNumber, list: isArrayOf({x: ${type}})`
  const game = start(fields('isNumber'), {n: 0, list: [{}, {}]}).press('a')
  expect(shown(game.edit(withType(fields('isString'))))).toBe('{n: 1, list: [{x: ""}, {x: ""}]}')
})

test('a new key that has grown keys of its own can still be renamed', () => {
  const game = start('n: isNumber, at: {}', {n: 0}).press('a')
  game.edit(withType('n: isNumber, at: {x: isNumber}')).press('a')
  expect(shown(game.edit(withType('n: isNumber, to: {x: isNumber}')))).toBe('{n: 2, to: {x: 0}}')
})

test('a new key that an action has changed is data, and is not dropped', () => {
  const game = start('n: isNumber', {}).press('a').edit(withType('m: isNumber'))
  expect(shown(game)).toBe(
    'The saved state does not fit getStateType: state.n is not in the type, but is there and holds 1',
  )
})

test.each([
  ['n: isNumber, name: isNumber', 'state.name should be isNumber, but is "Io"'],
  ['n: isNumber, nam: isString', 'state.name is not in the type, but is there and holds "Io"'],
  ['n: isNumber', 'state.name is not in the type, but is there and holds "Io"'],
])('under {%s} the saved state is kept, and used again as soon as it fits', (fields, mismatch) => {
  const right = 'n: isNumber, name: isString'
  const saved = {n: 5, name: 'Io'}
  for (const game of [start(fields, saved), start(right, saved).edit(withType(fields))]) {
    expect(shown(game.press('a'))).toBe(`The saved state does not fit getStateType: ${mismatch}`)
    expect(decodeState(game.savedState)).toEqual(saved)
    expect(shown(game.edit(withType(right)).press('a'))).toBe('{n: 6, name: "Io"}')
  }
})

test('while the type throws, the last one that worked stays in use', () => {
  const game = start('n: isNumber', {n: 5}).edit(withType('n: isNum')).press('a')
  expect([shown(game), game.frame.display]).toEqual([
    'ReferenceError: isNum is not defined',
    ['{n: 6}'],
  ])
})

test('deleting getStateType and putting it back loses nothing', () => {
  const text = withType('n: isNumber')
  const game = start('n: isNumber', {n: 5}).press('a')
  expect(shown(game.edit(text.replace('getStateType', 'getStateTyp')).edit(text))).toBe('{n: 6}')
})
