// Finding and changing a variable: in the scopes from the inside out, and then at the top level.
import {nearest, VerseError} from '../runtime/for-languages'
import type {Bindings} from './bindings'
import type {Scope} from './scope'
import {holdsCode, Lambda, Name, type Value} from './values'

/** The names of the built-ins and the forms. */
export const builtinNames: Name[] = []

/** What people bring from other Lisps, where the nearest spelling would mislead or there is none. */
const HINTS = new Map([
  ['=', 'To compare values, use eq?'],
  ['define', 'Use def for a value, and defn for a function.'],
  ['else', 'The last clause of a cond starts with true.'],
  ['print', 'To show a value, use log.'],
  [';', 'A comment starts with #.'],
  [';;', 'A comment starts with #.'],
])

export class UnknownName extends VerseError {
  constructor(
    readonly unknown: Name,
    known: Name[],
  ) {
    const [meant] = nearest(
      unknown.name,
      known.map(({name}) => name),
    )
    const guess = meant?.endsWith('?') ? `Did you mean “${meant}”?` : `Did you mean ${meant}?`
    super(`${unknown.name} is not defined.`, HINTS.get(unknown.name) ?? (meant && guess))
  }
}

export function valueOf(name: Name, innermost: Scope | undefined, own: Bindings): Value {
  let bindings = own
  for (let scope = innermost; scope; scope = scope.parent) {
    const index = scope.indexOf(name)
    if (index >= 0) return scope.values[index]!
    bindings = scope.home ?? own
  }
  const value = bindings.get(name)
  if (value === undefined) throw new UnknownName(name, namesIn(innermost, own))
  return value
}

export function define(name: Name, value: Value, scope: Scope | undefined, own: Bindings): void {
  if (scope) scope.define(name, value)
  else own.set(name, value, isStateful(value))
}

/** Whether two processes that shared it could see each other's changes. `eval` can put a lambda into a form. */
export function isStateful(value: Value): boolean {
  return value instanceof Lambda
    ? value.scope !== undefined || value.form.holdsCode
    : holdsCode(value)
}

export function assign(
  name: Name,
  value: Value,
  innermost: Scope | undefined,
  own: Bindings,
): void {
  let bindings = own
  for (let scope = innermost; scope; scope = scope.parent) {
    if (scope.indexOf(name) >= 0) return scope.define(name, value)
    bindings = scope.home ?? own
  }
  if (bindings.get(name) === undefined) throw new UnknownName(name, namesIn(innermost, own))
  define(name, value, undefined, bindings)
}

export function namesIn(innermost: Scope | undefined, own: Bindings): Name[] {
  const locals: Value[] = []
  let bindings = own
  for (let scope = innermost; scope; scope = scope.parent) {
    locals.push(...scope.names)
    bindings = scope.home ?? own
  }
  return [
    ...new Set([
      ...locals.filter((name) => name instanceof Name),
      ...bindings.names,
      ...builtinNames,
    ]),
  ]
}
