import type {Dictionary} from '../values'
import {changedSpan} from './array-change'
import {findMismatch, holds} from './mismatch'
import {shapeOf, type Type} from './types'

/** Whether `value` fits, given that `known` is an earlier, frozen value that did. */
export type Acceptor = (value: unknown, known: unknown) => boolean

/**
 * `findMismatch` with the reading of the type done beforehand, for the check after every action.
 * It hands whatever is unusual to `findMismatch`.
 */
export function acceptorOf(type: Type): Acceptor {
  const shape = shapeOf(type)
  const slowly: Acceptor = (value, known) => findMismatch(type, value, known) === undefined
  switch (shape.kind) {
    case 'predicate':
      return (value) => holds(shape.test, value)
    case 'defaulting':
      return acceptorOf(shape.inner)
    case 'arrayOf':
      return arrayAcceptor(acceptorOf(shape.inner))
    case 'record':
      return recordAcceptor(shape.fields, slowly)
    default:
      return slowly
  }
}

function arrayAcceptor(accepts: Acceptor): Acceptor {
  return (items, known) => {
    if (!Array.isArray(items)) return false
    const knownItems: unknown[] = Array.isArray(known) ? known : []
    const {from, to} = changedSpan(items, knownItems)
    for (let index = from; index < to; index++) {
      if (!isAccepted(accepts, items[index], knownItems[index])) return false
    }
    return true
  }
}

function recordAcceptor(fields: Record<string, Type>, slowly: Acceptor): Acceptor {
  const keys = Object.keys(fields)
  const acceptors = Object.values(fields).map(acceptorOf)
  return (value, known) => {
    const record = value as Dictionary | undefined
    if (typeof record !== 'object' || record?.constructor !== Object) return slowly(value, known)
    let index = 0
    for (const key in record) {
      if (key !== keys[index]) return slowly(value, known)
      const knownField = (known as Dictionary | undefined)?.[key]
      if (!isAccepted(acceptors[index++]!, record[key], knownField)) return false
    }
    return index === keys.length || slowly(value, known)
  }
}

function isAccepted(accepts: Acceptor, value: unknown, known: unknown): boolean {
  return (value === known && known !== undefined) || accepts(value, known)
}
