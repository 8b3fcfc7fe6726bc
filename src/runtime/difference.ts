import {LABEL, pathStep} from './format'
import {ownValue} from './values'

/** The first place where two values differ. The path is empty if they differ as wholes. */
export interface Difference {
  path: string
  left: unknown
  right: unknown
}

/** Stands in a `Difference` for a key that one side lacks, which is not the same as `undefined`. */
const ABSENT = {[LABEL]: () => 'nothing'}

/** Pairs that are being compared further up. Meeting one again is a cycle, not a difference. */
type Pending = Map<object, Set<object>>

/** Deep equality, whatever the class of the two values. */
export function equals(left: unknown, right: unknown): boolean {
  return difference(left, right) === undefined
}

export function difference(left: unknown, right: unknown, above?: Pending): Difference | undefined {
  if (left === right || Object.is(left, right)) return undefined
  if (!isComposite(left) || !isComposite(right)) return {path: '', left, right}

  const pending: Pending = above ?? new Map()
  const partners = pending.get(left) ?? new Set()
  if (partners.has(right)) return undefined
  pending.set(left, partners.add(right))
  const found = sameOutline(left, right, pending)
    ? keyDifference(left, right, pending)
    : {path: '', left, right}
  partners.delete(right)
  return found
}

function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Compares what an object holds apart from its keys. */
function sameOutline(left: object, right: object, pending: Pending): boolean {
  if (tagOf(left) !== tagOf(right)) return false
  if (left instanceof Date) return Object.is(Number(left), Number(right))
  if (left instanceof RegExp || left instanceof Error) return String(left) === String(right)
  if (left instanceof Map && right instanceof Map) return sameEntries(left, right, pending)
  if (left instanceof Set && right instanceof Set) {
    return sameEntries(new Map(left.entries()), new Map(right.entries()), pending)
  }
  if (left instanceof Number || left instanceof String || left instanceof Boolean) {
    return Object.is(left.valueOf(), right.valueOf())
  }
  // These hide their content, so two of them would always look alike.
  return !/Promise|Generator|Iterator|Weak|ArrayBuffer|DataView/.test(tagOf(left))
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value)
}

function sameEntries(
  left: Map<unknown, unknown>,
  right: Map<unknown, unknown>,
  pending: Pending,
): boolean {
  if (left.size !== right.size) return false
  const unmatched = [...right].filter(([key]) => isComposite(key))
  return [...left].every(([key, value]) => {
    if (!isComposite(key)) return right.has(key) && !difference(value, right.get(key), pending)
    const index = unmatched.findIndex((entry) => !difference([key, value], entry, pending))
    if (index >= 0) unmatched.splice(index, 1)
    return index >= 0
  })
}

function keyDifference(left: object, right: object, pending: Pending): Difference | undefined {
  const areArrays = Array.isArray(left) && Array.isArray(right)
  const keys = areArrays
    ? (left.length > right.length ? left : right).keys()
    : new Set([...Object.keys(left), ...Object.keys(right)])
  const has = (object: object, key: string | number) =>
    areArrays ? Number(key) < (object as unknown[]).length : Object.hasOwn(object, key)
  const valueAt = (object: object, key: string | number) =>
    has(object, key) ? ownValue(object, key) : ABSENT

  for (const key of keys) {
    const values = {left: valueAt(left, key), right: valueAt(right, key)}
    const found =
      values.left === ABSENT || values.right === ABSENT
        ? {path: '', ...values}
        : difference(values.left, values.right, pending)
    if (found) return {...found, path: pathStep(key) + found.path}
  }
  return undefined
}
