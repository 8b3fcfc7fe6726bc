import {anything, aText, builtin, misuse, nameOf, need} from '../runtime/builtin'
import type {Builtin, Entry} from '../runtime/builtin'
import {equals} from '../runtime/difference'
import {fits} from '../runtime/state/mismatch'
import type {Type} from '../runtime/state/types'
import {isFunction, isPromise, type AnyFunction} from '../runtime/values'
import {ARITY, curried, dataLast, madeBy, type WithArity} from './data-last'
import {aCountable, aSequence, aType} from './kinds'
import {sizeOf} from './lists'

const JOINING = [
  '(p: Type): (q: Type, ...more: Type[]) => Comparison',
  '(p: Type, q: Type, ...more: Type[]): Comparison',
]

const containsEntry: Entry = {
  usage: 'contains(part, textOrArray)',
  signature: curried(['part: unknown', 'textOrArray: Sequence'], 'boolean'),
  summary: 'Whether the text has `part` in it, or the array has an item that `equals` it.',
  example: "contains('oo', 'moon')",
  gives: 'true',
}

export const comparisons: Builtin[] = [
  dataLast(
    {
      usage: 'is(a, b)',
      signature: curried(['a: unknown', 'b: unknown'], 'boolean'),
      summary: 'Whether `a === b`. Two arrays or objects that only look alike are not.',
      example: 'is(4, 2 + 2)',
      gives: 'true',
    },
    [anything, anything],
    (a, b) => a === b,
  ),
  dataLast(
    {
      usage: 'equals(a, b)',
      signature: curried(['a: unknown', 'b: unknown'], 'boolean'),
      summary:
        'Whether two values have the same content, at any depth and whatever their class. It handles `NaN`, `Date`, `Map`, `Set` and cycles.',
      example: 'equals({at: [1, 2]}, {at: [1, 2]})',
      gives: 'true',
    },
    [anything, anything],
    equals,
  ),
  dataLast(containsEntry, [anything, aSequence], (part, whole) => {
    if (Array.isArray(whole)) return whole.some((item) => equals(part, item))
    return whole.includes(typeof part === 'number' ? `${part}` : need(containsEntry, aText, part))
  }),
  dataLast(
    {
      usage: 'startsWith(prefix, text)',
      signature: curried(['prefix: string', 'text: string'], 'boolean'),
      summary: 'Whether the text begins with `prefix`.',
      example: "startsWith('go ', 'go north')",
      gives: 'true',
    },
    [aText, aText],
    (prefix, text) => text.startsWith(prefix),
  ),
  dataLast(
    {
      usage: 'isTruthy(value)',
      signature: '(value: unknown): boolean',
      summary: 'Whether `if` would take the value as true.',
      example: 'isTruthy(0)',
      gives: 'false',
    },
    [anything],
    Boolean,
  ),
  dataLast(
    {
      usage: 'isEmpty(collection)',
      signature: '(collection: Collection): boolean',
      summary: 'Whether a text, array, object, `Map` or `Set` has nothing in it.',
      example: 'isEmpty([])',
      gives: 'true',
    },
    [aCountable],
    (collection) => (typeof collection === 'string' ? collection === '' : sizeOf(collection) === 0),
  ),
  connective(
    {
      usage: 'not(p)',
      signature: '(p: Type): Comparison',
      summary: 'The opposite of a predicate or comparison.',
      example: "not(contains)('x', 'moon')",
      gives: 'true',
    },
    {most: 1, decidedBy: true, answer: false},
  ),
  connective(
    {
      usage: 'or(p, q, ...more)',
      signature: JOINING,
      summary: 'A predicate that holds when any of these does.',
      example: "or(isNumber, isString)('7')",
      gives: 'true',
    },
    {most: Infinity, decidedBy: true, answer: true},
  ),
  connective(
    {
      usage: 'and(p, q, ...more)',
      signature: JOINING,
      summary: 'A predicate that holds when all of these do.',
      example: "and(isString, not(isEmpty))('')",
      gives: 'false',
    },
    {most: Infinity, decidedBy: false, answer: false},
  ),
]

/** The first predicate that says `decidedBy` makes the result `answer`; otherwise it is the opposite. */
interface Logic {
  most: number
  decidedBy: boolean
  answer: boolean
}

function connective(entry: Entry, {most, decidedBy, answer}: Logic): Builtin {
  function combine(...given: unknown[]): AnyFunction {
    if (given.length === 0) throw misuse(entry, 'needs a predicate, but got nothing')
    if (given.length === 1 && most > 1) {
      need(entry, aType, given[0])
      return madeBy(nameOf(entry), given, (...more) => combine(...given, ...more))
    }
    const types = given.slice(0, most).map((type) => need(entry, aType, type))
    const predicates = types.map(asPredicate)
    const combined: AnyFunction = (...args) => {
      for (const predicate of predicates) {
        const result = predicate(...args)
        // A comparison that still lacks its data has not answered, so neither has this one.
        if (isFunction(result)) {
          return madeBy(nameOf(entry), types, (...data) => combined(...args, ...data))
        }
        if (isPromise(result)) throw misuse(entry, 'cannot wait for an async predicate')
        if (Boolean(result) === decidedBy) return answer
      }
      return !answer
    }
    const arity = Math.max(...predicates.map((predicate) => predicate[ARITY] ?? Infinity))
    return madeBy(nameOf(entry), types, combined, arity)
  }
  return builtin(entry, combine)
}

function asPredicate(type: Type): WithArity {
  return isFunction(type) ? type : (value) => fits(type, value)
}
