import {kind} from '../runtime/builtin'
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

export const aType = kind<Type>('a type (a predicate, or an object of types)', isType)
