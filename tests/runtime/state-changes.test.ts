import {readFileSync} from 'node:fs'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {literal} from '../../src/runtime/format'
import {decodeState, encodeChange, encodeState} from '../../src/runtime/state/codec'
import {freeze} from '../../src/runtime/state/freeze'
import {findMismatch} from '../../src/runtime/state/mismatch'
import {SHAPE} from '../../src/runtime/state/types'

const item = fc.oneof(
  fc.record({n: fc.nat(9), tags: fc.array(fc.nat(3), {maxLength: 2})}, {noNullPrototype: true}),
  fc.constantFrom(undefined, NaN, -0, 0, 'a\nb', new Date(0)),
)

/** Each makes the next state without changing the last, as a reducer does. */
const STEPS = [
  (state, _, value) => ({...state, list: [...state.list, value]}),
  (state, at, value) => ({...state, list: state.list.toSpliced(at, 0, value)}),
  (state, at) => ({...state, list: state.list.toSpliced(at, 2)}),
  (state, at, value) => ({
    ...state,
    list: state.list.with(at % state.list.length, value).with(0, {at}),
  }),
  (state) => ({...state, list: state.list.toReversed()}),
  (state) => ({...state, alias: state.list}),
  (state, at, value) => ({
    ...state,
    byKey: {...state.byKey, [at % 2 ? at % 7 : `k${at % 7}`]: value},
  }),
  (state) => ({
    ...state,
    byKey: Object.fromEntries(Object.entries(state.byKey).slice(1).reverse()),
  }),
  (state, at, value) => ({...state, map: new Map(state.map).set(at % 3 ? at % 5 : {at}, value)}),
  (state) => ({...state, map: new Map([...state.map].slice(1))}),
]

const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(600), item), {
  minLength: 10,
  maxLength: 25,
})

function start() {
  const list = Array.from({length: 600}, (_, n) => ({n}))
  return freeze({list, alias: list, byKey: {}, map: new Map()})
}

test('a state saved as a series of changes comes back as if saved whole', () => {
  fc.assert(
    fc.property(steps, (series) => {
      let state = start()
      let saved = state
      let text = encodeState(state)
      for (const [step, at, value] of series) {
        state = freeze(step(state, at, value), state)
        // Sometimes several actions pass between two saves.
        if (at % 3 === 0) continue
        text += encodeChange(saved, state)
        saved = state
      }
      expect(literal(decodeState(text), Infinity)).toBe(literal(saved, Infinity))
    }),
    {seed: 1, numRuns: 60},
  )
})

test('in a large array, looking only at the change finds what looking at everything finds', () => {
  const isItem = (value) => typeof value === 'object'
  const type = Object.assign(() => true, {[SHAPE]: {kind: 'arrayOf', inner: isItem}})
  fc.assert(
    fc.property(steps, (series) => {
      let state = start()
      for (const [step, at, value] of series) {
        const next = freeze(step(state, at, value), state)
        const found = findMismatch(type, next.list, state.list)
        expect(found).toEqual(findMismatch(type, next.list))
        expect(next.list.every(Object.isFrozen)).toBe(true)
        if (!found) state = next
      }
    }),
    {seed: 1, numRuns: 60},
  )
})

test('adding a record to a large state adds one short line to its text', () => {
  const state = start()
  expect(encodeChange(state, {...state, list: [...state.list, {n: 600}]}).length).toBeLessThan(100)
})

test('changes of version 1 are read', () => {
  const text = readFileSync(
    new URL('../storage/fixtures/state-changes-1.txt', import.meta.url),
    'utf8',
  )
  expect(decodeState(text)).toEqual({list: [1, 9, 3, 4], map: new Map([['b', 2]]), added: true})
})
