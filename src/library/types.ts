import {anything, builtin, checked, misuse, nameOf} from '../runtime/builtin'
import type {Builtin, Entry} from '../runtime/builtin'
import {equals} from '../runtime/difference'
import {findMismatch, fits, mismatchText} from '../runtime/state/mismatch'
import {SHAPE, type Predicate, type Shape, type Type} from '../runtime/state/types'
import {isFunction, isObject, isRoutineFunction} from '../runtime/values'
import {ARITY, curried, dataLast, madeBy} from './data-last'
import {aType} from './kinds'

const CONTAINER = curried(['type: Type', 'value: unknown'], 'boolean')

const isOneOfEntry: Entry = {
  usage: 'isOneOf(...values)',
  signature: '(...values: unknown[]): Predicate',
  summary: 'The type of values that `equals` one of these. A state starts at the first.',
  example: "isOneOf('day', 'night')('dusk')",
  gives: 'false',
}

const defaultingToEntry: Entry = {
  usage: 'defaultingTo(value, type)',
  signature: curried(['value: unknown', 'type: Type'], 'Predicate'),
  summary: 'The same type, for a state that starts at `value`.',
  example: 'defaultingTo(3, isNumber)(0)',
  gives: 'true',
}

export const types: Builtin[] = [
  dataLast(
    {
      usage: 'satisfies(type, value)',
      signature: curried(['type: Type', 'value: unknown'], 'boolean'),
      summary:
        'Whether the value fits a type: a predicate, or an object of types whose keys it must have exactly.',
      example: 'satisfies({x: isNumber}, {x: 1, y: 2})',
      gives: 'false',
    },
    [aType, anything],
    fits,
  ),
  predicate('isNumber', 'a number, and not `NaN`', '1.5', isNumber, 'number'),
  predicate('isString', 'text', "'1.5'", (value) => typeof value === 'string', 'string'),
  predicate(
    'isBoolean',
    '`true` or `false`',
    'false',
    (value) => typeof value === 'boolean',
    'boolean',
  ),
  predicate('isArray', 'an array', '[]', Array.isArray, 'Any[]'),
  predicate('isObject', 'an object, and not an array or `null`', '{}', isObject),
  predicate('isFunction', 'a function', 'reverse', isFunction, '(...args: Any[]) => Any'),
  predicate('isGeneratorFunction', 'a routine', 'function* () {}', isRoutineFunction),
  predicate('isIterator', 'an iterator, as a called routine is', '[].keys()', isIterator),
  predicate('isAnything', 'anything at all', 'undefined', () => true),
  container('arrayOf', {
    usage: 'isArrayOf(type)',
    signature: CONTAINER,
    summary: 'The type of arrays whose items all fit `type`.',
    example: 'isArrayOf(isNumber)([1, 2])',
    gives: 'true',
  }),
  container('objectOf', {
    usage: 'isObjectOf(type)',
    signature: CONTAINER,
    summary: 'The type of objects with any keys, whose values all fit `type`.',
    example: "isObjectOf(isNumber)({tea: 2, bun: '3'})",
    gives: 'false',
  }),
  container('nullOr', {
    usage: 'isNullOr(type)',
    signature: CONTAINER,
    summary: 'The type of `null` and of all that fits `type`.',
    example: 'isNullOr(isString)(null)',
    gives: 'true',
  }),
  builtin(isOneOfEntry, (...values) => {
    if (values.length === 0) throw misuse(isOneOfEntry, 'needs at least one value')
    const test = (value: unknown) => values.some((allowed) => equals(allowed, value))
    const inner = madeBy('isOneOf', values, test)
    return shaped(isOneOfEntry, values, {kind: 'defaulting', value: values[0], inner})
  }),
  dataLast(defaultingToEntry, [anything, aType], (value, inner) => {
    const found = findMismatch(inner, value)
    if (found) {
      throw misuse(defaultingToEntry, `needs a value that fits: ${mismatchText('value', found)}`)
    }
    return shaped(defaultingToEntry, [value, inner], {kind: 'defaulting', value, inner})
  }),
]

function isNumber(value: unknown): boolean {
  return typeof value === 'number' && !Number.isNaN(value)
}

function isIterator(value: unknown): boolean {
  return isObject(value) && isFunction(value.next)
}

function predicate(
  name: string,
  what: string,
  sample: string,
  test: (value: unknown) => boolean,
  narrowsTo?: string,
): Builtin {
  const entry: Entry = {
    usage: `${name}(value)`,
    signature: `(value: unknown): ${narrowsTo ? `value is ${narrowsTo}` : 'boolean'}`,
    summary: `Whether the value is ${what}.`,
    example: `${name}(${sample})`,
    gives: 'true',
  }
  const made = dataLast(entry, [anything], test)
  Object.assign(made.value, {[SHAPE]: {kind: 'predicate', test} satisfies Shape})
  return made
}

function container(kind: 'arrayOf' | 'objectOf' | 'nullOr', entry: Entry): Builtin {
  const made = checked<[Type, ...unknown[]]>(entry, [aType], (inner, ...data) => {
    const type = shaped(entry, [inner], {kind, inner})
    return data.length > 0 ? type(...data) : type
  })
  Object.assign(made.value, {[ARITY]: 2})
  return made
}

function shaped(entry: Entry, args: unknown[], shape: Shape): Predicate {
  const type: Predicate = madeBy(nameOf(entry), args, (value) => fits(type, value), 1)
  return Object.assign(type, {[SHAPE]: shape})
}
