import {builtin, nameOf, need, type Builtin, type Entry, type Kinds} from '../runtime/builtin'
import {callText, LABEL} from '../runtime/format'
import {isFunction, type AnyFunction} from '../runtime/values'

/** The most arguments that a built-in looks at. `assert` refuses to pass it more. */
export const ARITY = Symbol('arity')

export type WithArity = AnyFunction & {[ARITY]?: number}

/** Makes `fn` read as `name(...args)` in messages. */
export function madeBy(name: string, args: unknown[], fn: AnyFunction, arity?: number): WithArity {
  return Object.assign(fn, {[LABEL]: () => callText(name, args), [ARITY]: arity})
}

/** Whether `value` is what a built-in returns in place of an answer, such as `is(3)`. */
export function isAwaitingData(value: unknown): boolean {
  return isFunction(value) && LABEL in value && ARITY in value
}

/**
 * A built-in that takes its data last. Given too few arguments it returns a function of the rest,
 * and it ignores surplus ones, so it can be passed to `map` and `filter`.
 */
export function dataLast<Args extends unknown[]>(
  entry: Entry,
  kinds: Kinds<Args>,
  run: (...args: Args) => unknown,
): Builtin {
  function awaiting(given: unknown[]): AnyFunction {
    return (...more) => {
      const isWhole = given.length === 0 && more.length === kinds.length
      const args = isWhole ? more : given.concat(more).slice(0, kinds.length)
      for (let index = given.length; index < args.length; index++) {
        need(entry, kinds[index]!, args[index])
      }
      if (args.length === kinds.length) return run(...(args as Args))
      return madeBy(nameOf(entry), args, awaiting(args), kinds.length - args.length)
    }
  }
  return builtin(entry, Object.assign(awaiting([]), {[ARITY]: kinds.length}))
}

/** The signatures of a `dataLast` built-in: one for each number of arguments that it can be given. */
export function curried(parameters: string[], result: string): string[] {
  return parameters.map((_, index) => {
    const given = parameters.slice(0, index + 1).join(', ')
    const rest = parameters.slice(index + 1)
    if (rest.length === 0) return `(${given}): ${result}`
    if (rest.length === 1) return `(${given}): (${rest[0]}) => ${result}`
    return `(${given}): {${curried(rest, result).join('; ')}}`
  })
}
