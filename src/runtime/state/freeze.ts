import {EffectError, VerseError} from '../errors'
import {ownValue, type Dictionary} from '../values'
import {rememberSpan} from './array-change'

export const IN_PLACE_MESSAGE = 'The state cannot be changed in place.'
export const IN_PLACE_HINT =
  'Make a changed copy instead: {...state, score: 1}, [...list, item], list.toSorted() or new Map(map).'

/** `Object.freeze` does not reach what these classes keep inside. */
const MUTATORS: [new () => object, string[]][] = [
  [Map, ['set', 'delete', 'clear', 'getOrInsert', 'getOrInsertComputed']],
  [Set, ['add', 'delete', 'clear']],
  [Date, Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'))],
]

/**
 * Objects that were found frozen and then checked all the way down, which `Object.isFrozen` cannot
 * tell. New objects are not entered: that would cost more than all the rest of an action.
 */
const deeplyFrozen = new WeakSet<object>()

/** Most actions make fewer new objects than this, and so need no set to look for cycles with. */
const FEW_PARTS = 32

/** Freezes `value` and all that it holds. The parts that it shares with `known` already are. */
export function freeze<Value>(value: Value, known?: unknown): Value {
  freezeParts(newParts(value, known))
  return value
}

/** The objects in `value` that `freezeParts` must get. Throws if one of them cannot be frozen. */
export function newParts(value: unknown, known: unknown): object[] {
  if (isFlat(value)) return [value]
  const parts: object[] = []
  let seen: Set<object> | undefined
  // A list of items and known items, not recursion: a linked list may be deeper than the call stack.
  const pending: unknown[] = []
  visit(pending, value, known)
  while (pending.length > 0) {
    const knownItem = pending.pop()
    const item = pending.pop() as object
    if (parts.length === FEW_PARTS) seen ??= new Set(parts)
    if (seen?.has(item) || (Object.isFrozen(item) && deeplyFrozen.has(item))) continue
    seen?.add(item)
    parts.push(item)
    visitContent(pending, item, knownItem)
  }
  return parts
}

export function freezeParts(parts: object[]): void {
  for (const part of parts) {
    if (isFlat(part)) Object.freeze(part)
    else if (Object.isFrozen(part)) deeplyFrozen.add(part)
    else seal(part)
  }
}

/** A small plain object with no objects in it, as most parts of most states are. */
function isFlat(value: unknown): value is object {
  if (typeof value !== 'object' || value?.constructor !== Object) return false
  let count = 0
  for (const key in value) {
    if (typeof (value as Dictionary)[key] === 'object' || ++count > FEW_PARTS) return false
  }
  return true
}

function visit(pending: unknown[], item: unknown, known?: unknown): void {
  if (item !== known && typeof item === 'object' && item !== null) pending.push(item, known)
}

function visitContent(pending: unknown[], item: object, known: unknown): void {
  if (Array.isArray(item)) {
    const knownItems: unknown[] = Array.isArray(known) ? known : []
    const {from, to} = rememberSpan(item, knownItems)
    for (let index = from; index < to; index++) visit(pending, item[index], knownItems[index])
  } else if (item instanceof Map || item instanceof Set) {
    for (const [key, inner] of item.entries()) {
      visit(pending, key)
      visit(pending, inner, known instanceof Map ? known.get(key) : undefined)
    }
  } else {
    if (item.constructor !== Object) refuseBytes(item)
    for (const key in item) {
      const inner = (item as Dictionary)[key]
      if (typeof inner === 'object' && Object.hasOwn(item, key))
        visit(pending, inner, ownValue(known, key))
    }
  }
}

function refuseBytes(item: object): void {
  if (ArrayBuffer.isView(item) || item instanceof ArrayBuffer) {
    throw new EffectError(
      `The state cannot hold a ${item.constructor.name}, because nothing could keep it from changing.`,
      'Use a plain array: Array.from(bytes)',
    )
  }
}

function seal(item: object): void {
  if (item.constructor === Object || Array.isArray(item)) return void Object.freeze(item)
  // A regular expression writes its own `lastIndex` as it matches.
  if (item instanceof RegExp) return
  for (const [Class, methods] of MUTATORS) {
    if (!(item instanceof Class)) continue
    for (const method of methods) Reflect.defineProperty(item, method, {value: refuse})
  }
  Object.freeze(item)
}

function refuse(): never {
  throw new VerseError(IN_PLACE_MESSAGE, IN_PLACE_HINT)
}
