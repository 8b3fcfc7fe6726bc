import {isCalledRoutine, type Dictionary} from '../values'

/** A copy that shares nothing changeable with `value`. Functions and routines cannot be copied, and stay as they are. */
export function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  // Most messages are a list or a record of plain values.
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Array.prototype && !(value as unknown[]).some(isComposite))
    return (value as unknown[]).slice()
  if (prototype === Object.prototype) {
    const shallow = {...value}
    if (!Object.values(shallow).some(isComposite)) return shallow
  }
  return deepCopy(value)
}

function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Unlike `structuredClone`, it keeps classes and functions. It has no recursion, so any depth will do. */
function deepCopy(root: object): unknown {
  const copies = new Map<object, object>()
  function copyOf(value: unknown): unknown {
    if (!isComposite(value) || isOpaque(value)) return value
    if (!copies.has(value)) copies.set(value, shellOf(value))
    return copies.get(value)
  }

  const result = copyOf(root)
  // A map's iterator also visits what is added on the way.
  for (const [from, to] of copies) {
    if (ArrayBuffer.isView(from)) continue
    if (from instanceof Map)
      for (const [key, item] of from) (to as Map<unknown, unknown>).set(copyOf(key), copyOf(item))
    if (from instanceof Set) for (const item of from) (to as Set<unknown>).add(copyOf(item))
    if (from instanceof Error && Object.hasOwn(from, 'cause'))
      Object.defineProperty(to, 'cause', {
        value: copyOf(from.cause),
        writable: true,
        configurable: true,
      })
    for (const key of Object.keys(from)) {
      const value = copyOf((from as Dictionary)[key])
      // An assignment could meet a setter, such as that of `__proto__`.
      if (key in to)
        Object.defineProperty(to, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        })
      else (to as Dictionary)[key] = value
    }
  }
  return result
}

function isOpaque(value: object): boolean {
  return (
    isCalledRoutine(value) ||
    [Promise, WeakMap, WeakSet, WeakRef].some((Class) => value instanceof Class)
  )
}

/** An object of the same kind and class, with nothing in it that needs copying in turn. */
function shellOf(value: object): object {
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return {}
  return Object.setPrototypeOf(nativeShellOf(value), prototype)
}

function nativeShellOf(value: object): object {
  if (Array.isArray(value)) return Array(value.length)
  if (value instanceof Map) return new Map()
  if (value instanceof Set) return new Set()
  if (value instanceof Date) return new Date(value.getTime())
  if (value instanceof RegExp) return new RegExp(value)
  if (value instanceof Error)
    return Object.defineProperty(new Error(value.message), 'stack', {value: value.stack})
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer ? structuredClone(value) : {}
}
