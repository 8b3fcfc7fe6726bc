import {withoutOurNames} from '../compiler/names'
import type {Site, Trace} from '../runtime/trace'
import {isCalledRoutine, type Routine} from '../runtime/values'

/** What compiled code calls. The passes in `compiler/passes` write those calls. */
export class Hooks {
  constructor(
    private readonly trace: Trace,
    private readonly namespace: object,
    readonly define: (definitions: unknown) => void,
  ) {}

  /** At the top of every generator. True if the interpreter runs it, rather than a `for…of`. */
  starting(site: Site): boolean {
    const {trace} = this
    if (!trace.starting) return false
    trace.starting = false
    trace.site = site
    return true
  }

  yielding(value: unknown, site: Site): unknown {
    this.trace.site = site
    return value
  }

  /** Makes `yield*` in a routine the same as `yield`. Plain generators keep JavaScript's meaning. */
  delegating(value: unknown, site: Site, isRoutine: boolean): unknown {
    this.trace.site = site
    const isList = !isCalledRoutine(value) && Symbol.iterator in Object(value)
    return isRoutine && !isList ? yieldOnce(value) : value
  }

  throwing(value: unknown, site: Site): unknown {
    this.trace.thrown = {value, site}
    return value
  }

  caught(error: unknown): void {
    if (error instanceof TypeError) Reflect.set(error, 'message', withoutOurNames(error.message))
  }

  /** A definition that is called by its bare name finds the others on `this`. */
  self(receiver: unknown): unknown {
    return receiver ?? this.namespace
  }

  reached(unitId: number, probe: number): void {
    this.trace.onProbe?.(unitId, probe)
  }

  seen(value: unknown, site: Site): unknown {
    this.trace.onValue?.(value, site)
    return value
  }

  isEval(fn: unknown): boolean {
    return fn === globalThis.eval
  }
}

function* yieldOnce(value: unknown): Routine {
  return yield value
}
