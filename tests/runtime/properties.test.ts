// Fast paths against their slow, obvious twins.
import {isDeepStrictEqual} from 'node:util'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {library} from '../../src/library'
import {equals} from '../../src/runtime/difference'
import {Log} from '../../src/runtime/log'
import {seededRandom} from '../../src/runtime/random'
import {acceptorOf} from '../../src/runtime/state/acceptor'
import {decodeState, encodeState} from '../../src/runtime/state/codec'
import {freeze} from '../../src/runtime/state/freeze'
import {findMismatch} from '../../src/runtime/state/mismatch'

const holds = (...parts) => fc.assert(fc.property(...parts), {seed: 1, numRuns: 500})

// So few leaves and keys that two random values are often the same.
const key = fc.constantFrom('a', 'b')
const leaf = fc.constantFrom(0, 1, NaN, 'a', null, undefined)
const few = {maxLength: 2}
const dictionary = (item) => fc.dictionary(key, item, {noNullPrototype: true})
const {value} = fc.letrec((tie) => ({
  value: fc.oneof(
    {maxDepth: 3},
    leaf,
    fc.array(tie('value'), few),
    dictionary(tie('value')),
    fc.array(tie('value'), few).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('value'), tie('value')), few).map((entries) => new Map(entries)),
    fc.nat(1).map((time) => new Date(time)),
  ),
}))
const path = fc.array(fc.nat(), {maxLength: 4})

/** A copy with `part` at the end of the `steps`, which shares all else, as a reducer's result does. */
function edited(whole, [step, ...steps], part) {
  const keys = Object.keys(typeof whole === 'object' ? (whole ?? {}) : {})
  if (step === undefined || keys.length === 0) return part
  const at = keys[step % keys.length]
  const copy = Array.isArray(whole) ? [...whole] : {...whole}
  return Object.assign(copy, {[at]: edited(whole[at], steps, part)})
}

function isDeeplyFrozen(item) {
  if (typeof item !== 'object' || item === null) return true
  const parts =
    item instanceof Map || item instanceof Set ? [...item.entries()].flat() : Object.values(item)
  return Object.isFrozen(item) && parts.every(isDeeplyFrozen)
}

test("equals agrees with Node's deep equality", () => {
  holds(value, path, value, (left, steps, part) => {
    const right = structuredClone(edited(left, steps, part))
    expect(equals(left, right)).toBe(isDeepStrictEqual(left, right))
    expect(equals(left, structuredClone(left))).toBe(true)
  })
})

test('skipping the parts that are known to fit finds the same mismatch', () => {
  const {isArrayOf, isObjectOf, isNullOr, isNumber, isString} = Object.fromEntries(
    library.Types.map((type) => [type.name, type.value]),
  )
  const type = {
    a: isArrayOf(isNullOr({a: isNumber, b: isString})),
    b: isObjectOf(isArrayOf(isNumber)),
  }
  const record = (fields) => fc.record(fields, {noNullPrototype: true})
  const fitting = record({
    a: fc.array(fc.option(record({a: fc.nat(1), b: key})), few),
    b: dictionary(fc.array(fc.nat(1), few)),
  })
  holds(fitting, path, value, (known, steps, part) => {
    for (const replacement of [part, known.a, known.b]) {
      const next = edited(known, steps, replacement)
      expect(findMismatch(type, next, known)).toEqual(findMismatch(type, next))
      expect(acceptorOf(type)(next, known)).toBe(findMismatch(type, next) === undefined)
    }
  })
})

test('the prepared check of a type accepts just what the plain one does', () => {
  const {isArrayOf, isNullOr, isNumber, isAnything, defaultingTo} = Object.fromEntries(
    library.Types.map((type) => [type.name, type.value]),
  )
  const {type} = fc.letrec((tie) => ({
    type: fc.oneof(
      {maxDepth: 2},
      fc.constantFrom(isNumber, isAnything, defaultingTo(1, isNumber)),
      tie('type').map(isArrayOf),
      tie('type').map(isNullOr),
      dictionary(tie('type')),
    ),
  }))
  holds(type, fc.array(value, {minLength: 20, maxLength: 20}), (anyType, values) => {
    const accepts = acceptorOf(anyType)
    const known = values.find((item) => !findMismatch(anyType, item))
    for (const item of values) expect(accepts(item, known)).toBe(!findMismatch(anyType, item))
  })
})

test('skipping the parts that are known to be frozen leaves none unfrozen', () => {
  holds(value, path, value, (known, steps, part) => {
    freeze(known)
    expect(isDeeplyFrozen(freeze(edited(known, steps, part), known))).toBe(true)
  })
})

test('a frozen state comes back from its text unchanged', () => {
  holds(value, (state) => {
    const original = structuredClone(state)
    expect(isDeepStrictEqual(decodeState(encodeState(freeze(state))), original)).toBe(true)
  })
})

test('a log that drops lines in batches has the same tail as one that keeps them all', () => {
  holds(fc.array(fc.nat(), {maxLength: 30, size: 'max'}), fc.nat(), (messages, pick) => {
    const log = new Log(4)
    for (const message of messages) log.write(message)
    const seen = pick % (messages.length + 1)
    expect(log.tail(seen)).toEqual({
      lines: messages.slice(seen).slice(-4).map(String),
      total: messages.length,
    })
  })
})

test('the numbers that a seed gives never change', () => {
  const random = seededRandom(1)
  expect([random(), random(), random()]).toEqual([
    0.6270739405881613, 0.002735721180215478, 0.5274470399599522,
  ])
})
