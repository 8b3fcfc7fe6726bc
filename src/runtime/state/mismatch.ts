import {VerseError} from '../errors'
import {brief, pathStep} from '../format'
import {isFunction, isObject, ownValue, type AnyFunction, type Dictionary} from '../values'
import {changedSpan} from './array-change'
import {shapeOf, type Type} from './types'

export interface Mismatch {
  /** From the value that was checked: `.players[2].score`. */
  path: string
  /** Follows the path in a sentence: `should be isNumber, but is "7"`. */
  complaint: string
}

export function fits(type: Type, value: unknown): boolean {
  return findMismatch(type, value) === undefined
}

export function mismatchText(root: string, {path, complaint}: Mismatch): string {
  return `${root}${path} ${complaint}`
}

/**
 * The first part of `value` that does not fit `type`. `known` is an earlier, frozen value that did
 * fit; the parts that the two share are not looked at again.
 */
export function findMismatch(type: Type, value: unknown, known?: unknown): Mismatch | undefined {
  if (value === known && known !== undefined) return undefined
  const shape = shapeOf(type)
  switch (shape.kind) {
    case 'predicate':
      return holds(shape.test, value) ? undefined : wrong(type, value)
    case 'nullOr':
    case 'defaulting': {
      if (value === null && shape.kind === 'nullOr') return undefined
      const found = findMismatch(shape.inner, value, known)
      return found?.path === '' && shape.kind === 'nullOr' ? wrong(type, value) : found
    }
    case 'arrayOf':
      return Array.isArray(value) ? inArray(shape.inner, value, known) : wrong(type, value)
    case 'objectOf':
      if (!isDictionary(value)) return wrong(type, value)
      return inValues(shape.inner, value, known)
    case 'record':
      return isDictionary(value) ? inRecord(shape.fields, value, known) : wrong(type, value)
  }
}

/** An object whose keys are its content, as a `Map`'s or a `Date`'s are not. */
export function isDictionary(value: unknown): value is Dictionary {
  return isObject(value) && Object.prototype.toString.call(value) === '[object Object]'
}

function inArray(type: Type, items: unknown[], known: unknown): Mismatch | undefined {
  const knownItems: unknown[] = Array.isArray(known) ? known : []
  const {from, to} = changedSpan(items, knownItems)
  for (let index = from; index < to; index++) {
    const found = findMismatch(type, items[index], knownItems[index])
    if (found) return under(index, found)
  }
  return undefined
}

function inRecord(
  fields: Record<string, Type>,
  value: Dictionary,
  known: unknown,
): Mismatch | undefined {
  const keys = Object.keys(fields)
  if (!hasKeysInOrder(value, keys)) {
    const found = keyMismatch(fields, value)
    if (found) return found
  }
  // `known` fits, so it has all these keys.
  const knownFields = known as Dictionary | null | undefined
  for (const key of keys) {
    const found = findMismatch(fields[key]!, value[key], knownFields?.[key])
    if (found) return under(key, found)
  }
  return undefined
}

function hasKeysInOrder(value: Dictionary, keys: string[]): boolean {
  let count = 0
  for (const key in value) if (key !== keys[count++]) return false
  return count === keys.length
}

function keyMismatch(fields: Record<string, Type>, value: Dictionary): Mismatch | undefined {
  const missing = Object.keys(fields).find((key) => !Object.hasOwn(value, key))
  if (missing !== undefined) {
    return {
      path: pathStep(missing),
      complaint: `should be ${brief(fields[missing])}, but is missing`,
    }
  }
  const extra = Object.keys(value).find((key) => !Object.hasOwn(fields, key))
  if (extra !== undefined) {
    return {
      path: pathStep(extra),
      complaint: `is not in the type, but is there and holds ${brief(value[extra])}`,
    }
  }
  return undefined
}

function inValues(type: Type, value: Dictionary, known: unknown): Mismatch | undefined {
  for (const key of Object.keys(value)) {
    const found = findMismatch(type, value[key], ownValue(known, key))
    if (found) return under(key, found)
  }
  return undefined
}

export function holds(test: AnyFunction, value: unknown): boolean {
  try {
    const answer = test(value)
    // `isArrayOf` without its type answers with a function, which would let anything through.
    return Boolean(answer) && !isFunction(answer)
  } catch (error) {
    // A predicate that cannot even handle this kind of value has given its answer.
    if (error instanceof TypeError || error instanceof VerseError) return false
    throw error
  }
}

function wrong(type: Type, value: unknown): Mismatch {
  return {path: '', complaint: `should be ${brief(type)}, but is ${brief(value)}`}
}

function under(key: string | number, {path, complaint}: Mismatch): Mismatch {
  return {path: pathStep(key) + path, complaint}
}
