// Values never change, but a lambda's variables do. So those are copied when they leave a process.
import type {Bindings} from './bindings'
import type {Pending} from './machine'
import {Scope} from './scope'
import {Fiber, holdsCode, Lambda, List, type Value} from './values'
import {define} from './variables'

/** What a new process starts with: `copy` gives its own copy of anything that its parent holds. */
export function forkOf(parent: Bindings): {bindings: Bindings; copy: Copier} {
  const copy = new Copier()
  return {bindings: copy.bindings(parent, parent.stateful), copy}
}

/** A message. Its lambdas take the top-level variables that they had along, since scope is lexical. */
export function isolated(value: Value, sender: Bindings): Value {
  return holdsCode(value) ? new Copier(sender).value(value) : value
}

/** Copies each scope once, so that lambdas which shared a variable still do. */
export class Copier {
  private copies?: Map<object, object>
  private root?: Scope

  /** @param sender Set if the copies will run in a process that has other top-level variables. */
  constructor(private readonly sender?: Bindings) {}

  value(value: Value): Value {
    if (!holdsCode(value)) return value
    if (value instanceof Lambda) {
      if (!value.scope && !this.sender) return value
      const {parameters, form, bodyStart, name, doc} = value
      return this.once(
        value,
        Object.assign(new Lambda(parameters, form, bodyStart, undefined), {name, doc}),
        (copy) => {
          copy.scope = this.scope(value.scope)
        },
      )
    }
    if (value instanceof Fiber) {
      return this.once(value, new Fiber(null), (copy) => {
        // What a running fiber has left to do is in its machine, and goes on only there.
        copy.status = value.status === 'running' ? 'done' : value.status
        copy.body = this.value(value.body)
        copy.pending = this.pending(value.pending)
      })
    }
    const list = value as List
    const copy = List.of(list.slice().map((item) => this.value(item)))
    copy.isObject = list.isObject
    return copy
  }

  scope(scope: Scope | undefined): Scope | undefined {
    if (!scope) return this.rootScope()
    return this.once(scope, new Scope(scope.names, [], undefined), (copy) => {
      if (scope.home) copy.home = this.bindings(scope.home, scope.home.stateful)
      else copy.parent = this.scope(scope.parent)
      copy.values = scope.values.map((value) => this.value(value))
    })
  }

  /** A fork in which the values of these names are copies. */
  bindings(original: Bindings, names: Bindings['stateful'], fork = original.fork()): Bindings {
    for (const name of names) {
      const value = original.get(name)!
      if (holdsCode(value)) define(name, this.value(value), undefined, fork)
    }
    return fork
  }

  private rootScope(): Scope | undefined {
    const {sender} = this
    if (!sender || this.root) return this.root
    this.root = new Scope([], [], undefined, sender.fork())
    this.bindings(sender, sender.names, this.root.home)
    return this.root
  }

  private pending(innermost: Pending | undefined): Pending | undefined {
    const chain: Pending[] = []
    for (let pending = innermost; pending; pending = pending.next) chain.push(pending)
    return chain.reduceRight<Pending | undefined>(
      (next, pending) => ({
        ...pending,
        scope: this.scope(pending.scope),
        subject: this.value(pending.subject),
        values: pending.values?.map((value) => this.value(value)),
        next,
      }),
      undefined,
    )
  }

  /** The copy is noted before it is filled, because a scope can hold a lambda that holds the scope. */
  private once<Copy extends object>(original: Copy, copy: Copy, fill: (copy: Copy) => void): Copy {
    const copies = (this.copies ??= new Map())
    if (copies.has(original)) return copies.get(original) as Copy
    copies.set(original, copy)
    fill(copy)
    return copy
  }
}
