import {VerseError} from './errors'
import {describe} from './format'
import {isFunction, isObject, isRoutine, type AnyFunction, type Dictionary} from './values'
import type {Routine, RoutineFunction} from './values'

/** The reference entry of a built-in. The manual, error hints and verse.d.ts are made from it. */
export interface Entry {
  /** Starts with the name: `replace(pattern, replacement, text)`. */
  usage: string
  /**
   * Its TypeScript, or that of each overload, without the name: `(seconds: number): Effect`. The
   * types that it can name are in `library/signature-types.d.ts`.
   */
  signature: string | string[]
  summary: string
  /** A right call. The tests run it. */
  example: string
  /** What the example gives, as code. */
  gives?: string
}

export interface Builtin extends Entry {
  name: string
  value: AnyFunction
}

/** What a parameter accepts. */
export interface Kind<Value> {
  /** Completes the sentence "wait needs …". */
  expected: string
  fits(value: unknown): value is Value
}

export type Kinds<Args extends unknown[]> = {[Index in keyof Args]: Kind<Args[Index]>}

export function nameOf(entry: Entry): string {
  return entry.usage.slice(0, entry.usage.indexOf('('))
}

export function builtin(entry: Entry, value: AnyFunction): Builtin {
  const name = nameOf(entry)
  return {...entry, name, value: Object.defineProperty(value, 'name', {value: name})}
}

/** A built-in whose arguments are checked against `kinds` before `run` sees them. */
export function checked<Args extends unknown[]>(
  entry: Entry,
  kinds: Kinds<Args>,
  run: (...args: Args) => unknown,
): Builtin {
  return builtin(entry, (...args) => {
    for (let index = 0; index < kinds.length; index++) need(entry, kinds[index]!, args[index])
    return run(...(args as Args))
  })
}

/** Returns `value` if it is of the `kind`, and otherwise throws an error that shows a right call. */
export function need<Value>(entry: Entry, kind: Kind<Value>, value: unknown): Value {
  if (kind.fits(value)) return value
  throw misuse(entry, `needs ${kind.expected}, but got ${describe(value)}`)
}

export function misuse(entry: Entry, complaint: string): VerseError {
  return new VerseError(`${nameOf(entry)} ${complaint}.`, `Try: ${entry.example}`)
}

export function kind<Value>(expected: string, fits: (value: unknown) => boolean): Kind<Value> {
  return {expected, fits: fits as Kind<Value>['fits']}
}

export function optional<Value>({expected, fits}: Kind<Value>): Kind<Value | undefined> {
  return kind(expected, (value) => value === undefined || fits(value))
}

export const anything = kind<unknown>('a value', () => true)
export const aText = kind<string>('text', (value) => typeof value === 'string')
export const aFunction = kind<AnyFunction>('a function', isFunction)
export const anObject = kind<Dictionary>('an object', isObject)
export const someSeconds = kind<number>(
  'a number of seconds',
  (value) => typeof value === 'number' && !Number.isNaN(value),
)
export const aRoutine = kind<Routine | RoutineFunction>(
  'a routine (a function with a * before its name)',
  isRoutine,
)
