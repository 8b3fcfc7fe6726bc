import {equals} from '../difference'
import {EffectError} from '../errors'
import {brief, pathStep} from '../format'
import type {Dictionary} from '../values'
import {fits, isDictionary} from './mismatch'
import {shapeOf, type Type} from './types'

/** The value that a state of this type starts at. */
export function defaultOf(type: Type, path = 'state'): unknown {
  const shape = shapeOf(type)
  if (shape.kind === 'defaulting') return shape.value
  if (shape.kind === 'record') {
    return Object.fromEntries(
      Object.entries(shape.fields).map(([key, field]) => [
        key,
        defaultOf(field, path + pathStep(key)),
      ]),
    )
  }
  for (const candidate of [null, [], 0, '', false, {}]) {
    if (fits(type, candidate)) return candidate
  }
  throw new EffectError(
    `${path} has no value to start at: none of null, [], 0, "", false and {} fits ${brief(type)}.`,
    'Give it one in getStateType, as in: defaultingTo(1, isPositive)',
  )
}

/**
 * The keys that `withDefaults` has added, by path, with every default that each has been given.
 * The state may hold any of them: it depends on the edit after which the last action came.
 */
export class Additions {
  private readonly defaults = new Map<string, unknown[]>()

  has(path: string, value: unknown): boolean {
    return this.defaults.get(path)?.some((given) => equals(given, value)) ?? false
  }

  add(path: string, value: unknown): void {
    if (!this.has(path, value)) this.defaults.set(path, [...(this.defaults.get(path) ?? []), value])
  }
}

/**
 * `value` with a default for each key that `type` has and it lacks. Keys among the `additions`
 * that still hold their default are no one's data, so they go when the type drops them: that is
 * what keeps `sc`, `sco` and `scor` out of the state while `score` is being typed.
 */
export function withDefaults(
  type: Type,
  value: unknown,
  additions: Additions,
  path = 'state',
): unknown {
  const shape = shapeOf(type)
  if (shape.kind === 'predicate') return value
  if (shape.kind === 'nullOr' || shape.kind === 'defaulting') {
    return withDefaults(shape.inner, value, additions, path)
  }
  if (shape.kind === 'record') {
    return isDictionary(value) ? fillRecord(shape.fields, value, additions, path) : value
  }

  const fill = (item: unknown) => withDefaults(shape.inner, item, additions, `${path}[…]`)
  if (shape.kind === 'arrayOf') {
    if (!Array.isArray(value)) return value
    const items = value.map(fill)
    return items.every((item, index) => Object.is(item, value[index])) ? value : items
  }
  if (!isDictionary(value)) return value
  return rebuilt(
    value,
    Object.entries(value).map(([key, item]) => [key, fill(item)]),
  )
}

function fillRecord(
  fields: Record<string, Type>,
  record: Dictionary,
  additions: Additions,
  path: string,
): Dictionary {
  const entries = new Map<string, unknown>()
  for (const [key, item] of Object.entries(record)) {
    const at = path + pathStep(key)
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined
    const filled = field ? withDefaults(field, item, additions, at) : item
    const isPlaceholder = additions.has(at, item)
    if (isPlaceholder) additions.add(at, filled)
    if (!isPlaceholder || (field && fits(field, filled))) entries.set(key, filled)
  }
  for (const [key, field] of Object.entries(fields)) {
    if (entries.has(key)) continue
    const at = path + pathStep(key)
    entries.set(key, defaultOf(field, at))
    additions.add(at, entries.get(key))
  }
  return rebuilt(record, [...entries])
}

/** An object of the `entries`, which is `original` itself if that has just those. */
function rebuilt(original: Dictionary, entries: [string, unknown][]): Dictionary {
  const isSame =
    entries.length === Object.keys(original).length &&
    entries.every(([key, item]) => Object.hasOwn(original, key) && Object.is(original[key], item))
  return isSame ? original : Object.fromEntries(entries)
}
