import {VerseError} from '../runtime/for-languages'
import {checkSize} from './errors'
import {printBriefly} from './printer'
import {QUOTE} from './reader'
import {Scope} from './scope'
import {isEqual, List, Name, WILDCARD, type Value} from './values'

/** A scope with what the pattern binds, or nothing if the value does not fit. */
export function match(pattern: Value, value: Value, parent?: Scope): Scope | undefined {
  checkSize(pattern, 'This pattern')
  const scope = new Scope([], [], parent)
  return fits(pattern, value, scope) ? scope : undefined
}

/** The same, but throws if it does not fit. */
export function mustMatch(pattern: Value, value: Value, parent?: Scope): Scope {
  const scope = match(pattern, value, parent)
  if (scope) return scope
  throw new VerseError(`The pattern ${printBriefly(pattern)} does not fit ${printBriefly(value)}.`)
}

function fits(pattern: Value, value: Value, bound: Scope): boolean {
  if (pattern === WILDCARD) return true
  if (pattern instanceof Name) {
    const index = bound.indexOf(pattern)
    if (index < 0) bound.define(pattern, value)
    return index < 0 || isEqual(bound.values[index]!, value)
  }
  if (!(pattern instanceof List)) return isEqual(pattern, value)
  if (pattern.length === 2 && pattern.items[0] === QUOTE) return isEqual(pattern.items[1]!, value)
  if (!(value instanceof List) || value.length !== pattern.length) return false
  for (let index = 0; index < pattern.length; index++) {
    if (!fits(pattern.items[index]!, value.items[index]!, bound)) return false
  }
  return true
}
