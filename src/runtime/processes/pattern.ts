import {equals} from '../difference'
import {EffectError} from '../errors'
import {brief} from '../format'
import {isCalledRoutine, isPromise, isFunction, isObject, isPlainObject, ownValue} from '../values'
import {SKIP, type Picker} from './mailbox'
import {opened, Request} from './messages'

export const pickAny: Picker = (message) => (message instanceof Request ? SKIP : opened(message))

export function pickerOf(pattern: unknown): Picker {
  return (message) => {
    const value = pickAny(message)
    return value !== SKIP && fits(pattern, value) ? value : SKIP
  }
}

function fits(pattern: unknown, value: unknown): boolean {
  if (pattern === value) return true
  if (isFunction(pattern)) {
    const result = pattern(value)
    if (result && result !== true) refuseUnlessPredicate(pattern, result)
    // In `{type: add}`, an action creator stands for itself. Its action is no way of saying yes.
    return Boolean(result) && ownValue(result, 'type') !== pattern
  }
  if (Array.isArray(pattern)) {
    const isAsLong = Array.isArray(value) && value.length === pattern.length
    return isAsLong && pattern.every((part, index) => fits(part, value[index]))
  }
  if (pattern instanceof RegExp && typeof value === 'string') return value.search(pattern) >= 0
  if (!isPlainObject(pattern)) return equals(pattern, value)
  return (
    isObject(value) &&
    Object.keys(pattern).every((key) => key in value && fits(pattern[key], value[key]))
  )
}

/** These would seem to say yes to almost any message. */
function refuseUnlessPredicate(pattern: unknown, result: unknown): void {
  const isClass = [Number, String, Array, Object].some((Class) => Class === pattern)
  if (!isClass && !isCalledRoutine(result) && !isPromise(result)) return
  throw new EffectError(
    `${brief(pattern)} cannot be a pattern, because it does not answer true or false.`,
    'Try a predicate such as isNumber, isString or (message) => message > 0',
  )
}
