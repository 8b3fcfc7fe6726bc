export type AnyFunction = (...args: unknown[]) => unknown
export type Dictionary = Record<string, unknown>

/** A routine that has been called. */
export type Routine = Generator<unknown, unknown, unknown>
export type RoutineFunction = (...args: unknown[]) => Routine

const generatorFunctionPrototype: {prototype: object} = Object.getPrototypeOf(function* () {})
const {isPrototypeOf, hasOwnProperty} = Object.prototype

export function isFunction(value: unknown): value is AnyFunction {
  return typeof value === 'function'
}

/** Any object but an array. */
export function isObject(value: unknown): value is Dictionary {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isPlainObject(value: unknown): value is Dictionary {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && isFunction(value.then)
}

export function isRoutineFunction(value: unknown): value is RoutineFunction {
  return isFunction(value) && Object.getPrototypeOf(value) === generatorFunctionPrototype
}

export function isCalledRoutine(value: unknown): value is Routine {
  return isObject(value) && isPrototypeOf.call(generatorFunctionPrototype.prototype, value)
}

export function isRoutine(value: unknown): value is Routine | RoutineFunction {
  return isCalledRoutine(value) || isRoutineFunction(value)
}

/** `object[key]`, without reaching for `constructor` and the like through the prototype. */
export function ownValue(object: unknown, key: string | number): unknown {
  if (typeof object !== 'object' || object === null) return undefined
  return hasOwnProperty.call(object, key) ? (object as Dictionary)[key] : undefined
}
