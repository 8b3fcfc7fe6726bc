import type {Routine} from '../runtime/values'
import type {Context} from '../runtime/world'
import {Bindings} from './bindings'
import {Machine} from './machine'
import {Ref, type Value} from './values'
import type {Request} from '../runtime/for-languages'

/** What all the Lyric processes of one run share. */
export class Session {
  /** Those of the file whose top level started last. Tests and REPLs begin with a copy. */
  bindings = new Bindings(this)
  /** The text of each top-level form of the files that the run started with. */
  readonly started = new Set<string>()
  /** For each top level that is waiting for a service to start, a routine that lets it catch up. */
  readonly heldUp: Generator<unknown, void>[] = []
  readonly shells = new Map<number, {bindings: Bindings; defined: Set<string>}>()

  private refs = 0
  private readonly refsOfCalls = new WeakMap<Request, Ref>()

  constructor(readonly context: Context) {}

  /** With a request, the same one each time. */
  newRef(request?: Request): Ref {
    const ref = (request && this.refsOfCalls.get(request)) ?? new Ref(++this.refs, request)
    if (request) this.refsOfCalls.set(request, ref)
    return ref
  }

  /** For JavaScript, which has been given a lambda. */
  call(callee: Value, args: Value[], sender: Bindings): Routine {
    return new Machine(sender.fork()).calling(callee, args)
  }
}
