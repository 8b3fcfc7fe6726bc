// Keeps the worker's globals fit for running other people's code.
import {STANDARD_GLOBALS} from '../../engine/globals'

/** Verse's own code looks these up as it runs. */
const NEEDED = ['globalThis', 'Math', 'Date', 'URL', 'URLSearchParams', 'console']

/**
 * Removes the worker's own APIs, which `Function('return this')()` would reach. The frame's policy
 * already makes them useless; this keeps a program from closing its worker or starting others.
 */
export function stripGlobals(): void {
  const kept = new Set([...STANDARD_GLOBALS, ...NEEDED])
  for (let on: object = globalThis; on !== Object.prototype; on = Object.getPrototypeOf(on)) {
    for (const name of Object.getOwnPropertyNames(on)) {
      if (!kept.has(name)) Reflect.deleteProperty(on, name)
    }
  }
}

const {defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys} = Reflect

/** Returns a function that undoes what programs have since done to `Array.prototype` and its kin. */
export function snapshotBuiltins(): () => void {
  const classes = [
    Object,
    Array,
    String,
    Number,
    Boolean,
    Function,
    RegExp,
    Date,
    Map,
    Set,
    Promise,
  ]
  const saved = [globalThis, JSON, ...classes, ...classes.map((Class) => Class.prototype)].map(
    (object: object) => {
      const keys = ownKeys(object)
      const byKey: Record<PropertyKey, PropertyDescriptor> = Object.create(null)
      for (const key of keys) byKey[key] = getOwnPropertyDescriptor(object, key)!
      return {object, keys, byKey}
    },
  )

  // Plain loops, because the program may have replaced any method.
  return () => {
    for (let index = 0; index < saved.length; index++) {
      const {object, keys, byKey} = saved[index]!
      const present = ownKeys(object)
      for (let at = 0; at < present.length; at++) {
        if (!byKey[present[at]!]) deleteProperty(object, present[at]!)
      }
      for (let at = 0; at < keys.length; at++) {
        const key = keys[at]!
        const was = byKey[key]!
        const is = getOwnPropertyDescriptor(object, key)
        if (!is || is.value !== was.value || is.get !== was.get) defineProperty(object, key, was)
      }
    }
  }
}
