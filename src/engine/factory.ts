import type {Unit} from '../compiler/build'
import {siteOf, type Site} from '../runtime/trace'
import type {Cell} from './cell'
import type {Guard} from './guard'
import type {Hooks} from './hooks'

export type Factory = (hooks: Hooks, guard: Guard | undefined, ...cells: Cell[]) => object

const plain = new WeakMap<Unit, Factory>()
const guarded = new WeakMap<Unit, Factory>()

/** Called under another name, `eval` sees only the global scope. */
const evaluate = globalThis.eval

/** Makes each text unlike the last, or the JavaScript engine would hand back what it had compiled. */
let evaluations = 0

/** Turns a unit's code into a function, once. Throws if the JavaScript engine rejects the code. */
export function factoryOf(unit: Unit, isGuarded: boolean): Factory {
  const cache = isGuarded ? guarded : plain
  let factory = cache.get(unit)
  if (!factory) {
    const code = isGuarded ? unit.guardedCode : unit.code
    factory = evaluate(
      `${code}\n// ${evaluations++}\n//# sourceURL=verse-unit-${unit.id}`,
    ) as Factory
    cache.set(unit, factory)
  }
  return factory
}

/** Frees the unit's compiled code. The next use makes it anew. */
export function forgetFactory(unit: Unit): void {
  plain.delete(unit)
  guarded.delete(unit)
}

/** The calls in a stack trace that are in the program's own code, innermost first. */
export function sitesIn(stack: string): Site[] {
  const calls = stack.matchAll(/verse-unit-(\d+):(\d+):\d+\)?$/gm)
  return Array.from(calls, ([, unitId, line]) => siteOf(Number(unitId), Number(line)))
}
