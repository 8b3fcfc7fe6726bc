import {EffectError, VerseError} from '../errors'
import {ownValue} from '../values'

export const IN_PLACE_MESSAGE = 'The state cannot be changed in place.'
export const IN_PLACE_HINT =
  'Make a changed copy instead: {...state, score: 1}, [...list, item], list.toSorted() or new Map(map).'

/** `Object.freeze` does not reach what these classes keep inside. */
const MUTATORS: [new () => object, string[]][] = [
  [Map, ['set', 'delete', 'clear', 'getOrInsert', 'getOrInsertComputed']],
  [Set, ['add', 'delete', 'clear']],
  [Date, Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'))],
]

/** Frozen all the way down, which `Object.isFrozen` cannot tell. */
const deeplyFrozen = new WeakSet<object>()

/** Freezes `value` and all that it holds. The parts that it shares with `known` already are. */
export function freeze<Value>(value: Value, known?: unknown): Value {
  // In separate passes, so that a value that is refused is neither half frozen nor trusted later.
  const parts = unfrozenParts(value, known)
  for (const part of parts) seal(part)
  for (const part of parts) deeplyFrozen.add(part)
  return value
}

/** Throws if one of them cannot be frozen. */
function unfrozenParts(value: unknown, known: unknown): Set<object> {
  const parts = new Set<object>()
  // A list, not recursion: a linked list in the state may be deeper than the call stack.
  const pending: [object, unknown][] = []
  const visit = (item: unknown, knownItem?: unknown) => {
    if (item !== knownItem && typeof item === 'object' && item !== null) {
      pending.push([item, knownItem])
    }
  }

  visit(value, known)
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [item, knownItem] = next
    if (deeplyFrozen.has(item) || parts.has(item)) continue
    refuseBytes(item)
    parts.add(item)
    if (Array.isArray(item)) {
      const knownItems: unknown[] = Array.isArray(knownItem) ? knownItem : []
      for (let index = 0; index < item.length; index++) visit(item[index], knownItems[index])
    } else if (item instanceof Map || item instanceof Set) {
      for (const entry of item.entries()) entry.forEach((part: unknown) => visit(part))
    } else {
      for (const [key, inner] of Object.entries(item)) visit(inner, ownValue(knownItem, key))
    }
  }
  return parts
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
