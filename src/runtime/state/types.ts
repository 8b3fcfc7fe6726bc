import {isFunction, isPlainObject, type AnyFunction} from '../values'

/** A predicate, or an object of types whose keys a value must have exactly. */
export type Type = Predicate | {[key: string]: Type}

/** The library's compound predicates show their structure, which gives paths and defaults. */
export type Predicate = AnyFunction & {[SHAPE]?: Shape}

export const SHAPE = Symbol('shape')

export type Shape =
  | {kind: 'record'; fields: Record<string, Type>}
  | {kind: 'arrayOf' | 'objectOf' | 'nullOr'; inner: Type}
  | {kind: 'defaulting'; value: unknown; inner: Type}
  | {kind: 'predicate'; test: AnyFunction}

export function shapeOf(type: Type): Shape {
  if (!isFunction(type)) return {kind: 'record', fields: type}
  return (type as Predicate)[SHAPE] ?? {kind: 'predicate', test: type}
}

export function isType(value: unknown): value is Type {
  return isFunction(value) || (isPlainObject(value) && Object.values(value).every(isType))
}
