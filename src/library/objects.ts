import {aFunction, anything, builtin, kind} from '../runtime/builtin'
import type {Builtin, Entry} from '../runtime/builtin'
import {equals} from '../runtime/difference'
import {fits, isDictionary} from '../runtime/state/mismatch'
import {isFunction, isObject, type Dictionary} from '../runtime/values'
import {ARITY, curried, dataLast} from './data-last'
import {aCollection, aType} from './kinds'

const aKeyedObject = kind<Dictionary>('an object (for an array, use contains)', isObject)
const aDictionary = kind<Dictionary>('a plain object', isDictionary)

const hasEntry: Entry = {
  usage: 'has(key, predicate?, object)',
  signature: [
    '(key: unknown): (object: unknown) => boolean',
    '(key: unknown, predicate: Predicate): (object: unknown) => boolean',
    '(key: unknown, object: unknown): boolean',
    '(key: unknown, predicate: Type, object: unknown): boolean',
  ],
  summary: 'Whether the object has the key and, if a predicate is given, its value satisfies that.',
  example: "has('age', isNumber, {age: 9})",
  gives: 'true',
}

const hasAny = dataLast(hasEntry, [anything, anything], hasKey)
const hasSuch = dataLast(
  hasEntry,
  [anything, aType, anything],
  (key, type, object) => hasKey(key, object) && fits(type, valueAt(key, object)),
)

export const objects: Builtin[] = [
  dataLast(
    {
      usage: 'get(key, collection)',
      signature: curried(['key: unknown', 'collection: Collection'], 'Any'),
      summary: 'The value at a key or index of an object, array, text or `Map`, or `undefined`.',
      example: "[{name: 'Oak'}, {name: 'Elm'}].map(get('name'))",
      gives: "['Oak', 'Elm']",
    },
    [anything, aCollection],
    valueAt,
  ),
  dataLast(
    {
      usage: 'hasKey(key, object)',
      signature: curried(['key: unknown', 'object: unknown'], 'boolean'),
      summary: 'Whether the object, or `Map`, has the key.',
      example: "hasKey('lamp', {lamp: undefined})",
      gives: 'true',
    },
    [anything, anything],
    hasKey,
  ),
  builtin(hasEntry, Object.assign(has, {[ARITY]: 3})),
  dataLast(
    {
      usage: 'hasEntry(key, value, object)',
      signature: curried(['key: unknown', 'value: unknown', 'object: unknown'], 'boolean'),
      summary: 'Whether the object has the key, with a value that `equals` this one.',
      example: "hasEntry('at', [0, 0], {at: [0, 0]})",
      gives: 'true',
    },
    [anything, anything, anything],
    (key, value, object) => hasKey(key, object) && equals(value, valueAt(key, object)),
  ),
  dataLast(
    {
      usage: 'isIn(object, key)',
      signature: curried(['object: object', 'key: unknown'], 'boolean'),
      summary: '`hasKey` with the key as the data.',
      example: "['n', 'q'].filter(isIn({n: 'north', s: 'south'}))",
      gives: "['n']",
    },
    [aKeyedObject, anything],
    (object, key) => hasKey(key, object),
  ),
  dataLast(
    {
      usage: 'mapObject(fn, object)',
      signature: [
        '<R>(fn: (value: Any) => R): <O extends object>(object: O) => Record<keyof O, R>',
        '<O extends object, R>(fn: (value: O[keyof O]) => R, object: O): Record<keyof O, R>',
      ],
      summary: 'An object with the same keys, and `fn(value)` for each value.',
      example: 'mapObject((price) => price * 2, {tea: 2, bun: 3})',
      gives: '{tea: 4, bun: 6}',
    },
    [aFunction, aDictionary],
    (fn, object) =>
      Object.fromEntries(Object.entries(object).map(([key, value]) => [key, fn(value)])),
  ),
]

function has(...args: unknown[]): unknown {
  return (args.length > 2 || isFunction(args[1]) ? hasSuch : hasAny).value(...args)
}

function hasKey(key: unknown, object: unknown): boolean {
  if (object instanceof Map || object instanceof Set) return object.has(key)
  if (object === null || object === undefined) return false
  return Object.hasOwn(object, key as PropertyKey)
}

function valueAt(key: unknown, collection: unknown): unknown {
  if (collection instanceof Map) return collection.get(key)
  // A class's getters count, but a key such as "constructor" that a player typed must find nothing.
  const isInherited = !hasKey(key, collection) && (key as PropertyKey) in Object.prototype
  return isInherited ? undefined : (collection as Dictionary)[key as string]
}
