import {kind} from '../runtime/builtin'
import {isDictionary} from '../runtime/state/mismatch'
import {isType, type Type} from '../runtime/state/types'
import {isObject, type Dictionary} from '../runtime/values'

export type Sequence = string | unknown[]
export type Collection = Sequence | Dictionary | Map<unknown, unknown> | Set<unknown>

function isSequence(value: unknown): value is Sequence {
  return typeof value === 'string' || Array.isArray(value)
}

export const aSequence = kind<Sequence>('text or an array', isSequence)

export const aCollection = kind<Collection>(
  'text, an array or an object',
  (value) => isSequence(value) || isObject(value),
)

/** An iterator or a promise has no keys, so it would always count as empty. */
export const aCountable = kind<Collection>(
  'text, an array, a plain object, a Map or a Set',
  (value) =>
    isSequence(value) ||
    isDictionary(value) ||
    value instanceof Map ||
    value instanceof Set ||
    ArrayBuffer.isView(value),
)

export const aType = kind<Type>('a type (a predicate, or an object of types)', isType)
