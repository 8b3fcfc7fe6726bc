import {isPlainObject, type Dictionary} from '../values'
import {changedSpan} from './array-change'

/** How to get from one state to a later one. This is a stored format: see `docs/formats.md`. */
export type Delta =
  | [kind: 'set', value: unknown]
  | [kind: 'splice', from: number, removed: number, inserted: unknown[]]
  /** For an array, an object or a `Map`. A key without a delta is deleted. */
  | [kind: 'keys', changes: [key: unknown, delta?: Delta][]]

/** Deeper than this, as in a linked list or a cycle, a part is written whole. */
const MAX_DEPTH = 6

/** Both are frozen, so parts that are the same object are equal. */
export function deltaBetween(before: unknown, after: unknown, depth = 0): Delta {
  if (depth >= MAX_DEPTH) return ['set', after]
  if (Array.isArray(before) && Array.isArray(after)) {
    const {from, to, knownTo} = changedSpan(after, before)
    if (to !== knownTo) return ['splice', from, knownTo - from, after.slice(from, to)]
    const stretch = (items: unknown[]) =>
      new Map(Array.from(items.slice(from, to), (item, index) => [from + index, item]))
    return keyChanges(stretch(before), stretch(after), depth) ?? ['set', after]
  }
  if (isPlainObject(before) && isPlainObject(after)) {
    const entries = (object: Dictionary) => new Map(Object.entries(object))
    const isSafe = !Object.hasOwn(after, '__proto__')
    return (isSafe && keyChanges(entries(before), entries(after), depth)) || ['set', after]
  }
  if (before instanceof Map && after instanceof Map) {
    return keyChanges(before, after, depth) ?? ['set', after]
  }
  return ['set', after]
}

/** Nothing if changes by key could not give `after`, with its keys in their order. */
function keyChanges(
  before: Map<unknown, unknown>,
  after: Map<unknown, unknown>,
  depth: number,
): Delta | undefined {
  const changes: [unknown, Delta?][] = []
  const keptKeys: unknown[] = []
  for (const key of before.keys()) {
    if (after.has(key)) keptKeys.push(key)
    else changes.push([key])
  }
  let index = 0
  for (const [key, value] of after) {
    const isKept = before.has(key)
    const isInPlace = isKept ? key === keptKeys[index++] : index === keptKeys.length
    if (!isInPlace) return undefined
    if (isKept && Object.is(before.get(key), value)) continue
    changes.push([key, deltaBetween(before.get(key), value, depth + 1)])
  }
  // A key that is an object would come back as a copy, which is another key.
  return changes.some(([key]) => Object(key) === key) ? undefined : ['keys', changes]
}

export function applyDeltas(state: unknown, deltas: Delta[]): unknown {
  // A part may stand in two places of which one changes, so it is copied, but only the first time.
  const copies = new WeakSet<object>()
  function own<Part extends object>(part: Part, copy: () => Part): Part {
    const owned = copies.has(part) ? part : copy()
    copies.add(owned)
    return owned
  }

  function apply(value: unknown, delta: Delta): unknown {
    if (delta[0] === 'set') return delta[1]
    if (delta[0] === 'splice') {
      const [, from, removed, inserted] = delta
      const items = own(value as unknown[], () => [...(value as unknown[])])
      const tail = items.splice(from).slice(removed)
      for (const item of inserted.concat(tail)) items.push(item)
      return items
    }
    if (value instanceof Map) {
      const map = own(value, () => new Map(value))
      for (const [key, inner] of delta[1]) {
        if (inner) map.set(key, apply(map.get(key), inner))
        else map.delete(key)
      }
      return map
    }
    const object = own(value as object, () =>
      Array.isArray(value) ? [...value] : {...(value as object)},
    )
    for (const [key, inner] of delta[1] as [string, Delta?][]) {
      if (inner) Reflect.set(object, key, apply(Reflect.get(object, key), inner))
      else Reflect.deleteProperty(object, key)
    }
    return object
  }

  return deltas.reduce(apply, state)
}
