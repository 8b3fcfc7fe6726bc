// Values never change, but a lambda's variables do. So those are copied when they leave a process.
import type {Bindings} from './bindings'
import type {Pending} from './machine'
import {Scope} from './scope'
import {Fiber, holdsCode, Lambda, List, type Name, type Value} from './values'
import {isStateful} from './variables'

/** What a new process starts with: `copy` gives its own copy of anything that its parent holds. */
export function forkOf(parent: Bindings): {bindings: Bindings; copy: Copier} {
  const copy = new Copier()
  return {bindings: copy.bindings(parent), copy}
}

/** A message. Its lambdas take the top-level variables that they had along, since scope is lexical. */
export function isolated(value: Value, sender: Bindings): Value {
  return holdsCode(value) ? new Copier(sender).value(value) : value
}

/**
 * Copies each thing once, so that lambdas which shared a variable still do. A copy is made first and
 * filled later: a scope can hold a lambda that holds the scope, and a chain of them can be of any length.
 */
class Copier {
  private copies?: Map<object, object>
  private readonly unfilled: (() => void)[] = []
  private root?: Scope

  /** @param sender Set if the copies will run in a process that has other top-level variables. */
  constructor(private readonly sender?: Bindings) {}

  value(value: Value): Value {
    return this.filled(this.valueLike(value))
  }

  scope(scope: Scope | undefined): Scope | undefined {
    return this.filled(this.scopeLike(scope))
  }

  bindings(original: Bindings): Bindings {
    return this.filled(this.forkWithCopies(original, original.stateful))
  }

  private filled<Copy>(copy: Copy): Copy {
    while (this.unfilled.length > 0) this.unfilled.pop()!()
    return copy
  }

  private valueLike(value: Value): Value {
    if (value instanceof List) return this.listLike(value)
    if (value instanceof Fiber) return this.fiberLike(value)
    if (value instanceof Lambda && (this.sender || isStateful(value))) return this.lambdaLike(value)
    return value
  }

  private listLike(list: List): List {
    if (!list.holdsCode) return list
    return this.once(list, () => {
      const items = list.slice()
      this.unfilled.push(() => items.forEach((item, at) => (items[at] = this.valueLike(item))))
      return Object.assign(List.of(items), {isObject: list.isObject})
    })
  }

  private lambdaLike(lambda: Lambda): Lambda {
    return this.once(lambda, () => {
      const {parameters, form, bodyStart, scope, name, doc} = lambda
      const copy = new Lambda(parameters, this.listLike(form), bodyStart, this.scopeLike(scope))
      return Object.assign(copy, {name, doc})
    })
  }

  private fiberLike(fiber: Fiber): Fiber {
    return this.once(fiber, () => {
      const copy = new Fiber(null)
      // What a running fiber has left to do is in its machine, and goes on only there.
      copy.status = fiber.status === 'running' ? 'done' : fiber.status
      this.unfilled.push(() => {
        copy.body = this.valueLike(fiber.body)
        copy.pending = this.pendingLike(fiber.pending)
      })
      return copy
    })
  }

  private scopeLike(scope: Scope | undefined): Scope | undefined {
    if (!scope) return this.rootScope()
    return this.once(scope, () => {
      const copy = new Scope(scope.names, [], undefined)
      this.unfilled.push(() => {
        if (scope.home) copy.home = this.forkWithCopies(scope.home, scope.home.stateful)
        else copy.parent = this.scopeLike(scope.parent)
        copy.values = scope.values.map((value) => this.valueLike(value))
      })
      return copy
    })
  }

  private rootScope(): Scope | undefined {
    const {sender} = this
    if (!sender || this.root) return this.root
    const root = (this.root = new Scope([], [], undefined))
    this.unfilled.push(() => (root.home = this.forkWithCopies(sender, sender.names)))
    return root
  }

  private forkWithCopies(original: Bindings, names: readonly Name[]): Bindings {
    const fork = original.fork()
    for (const name of names) {
      const value = original.get(name)!
      if (holdsCode(value)) fork.set(name, this.valueLike(value), true)
    }
    return fork
  }

  private pendingLike(innermost: Pending | undefined): Pending | undefined {
    const chain: Pending[] = []
    for (let pending = innermost; pending; pending = pending.next) chain.push(pending)
    return chain.reduceRight<Pending | undefined>(
      (next, pending) => ({
        ...pending,
        form: this.listLike(pending.form),
        scope: this.scopeLike(pending.scope),
        subject: this.valueLike(pending.subject),
        values: pending.values?.map((value) => this.valueLike(value)),
        next,
      }),
      undefined,
    )
  }

  private once<Copy extends object>(original: Copy, make: () => Copy): Copy {
    const copies = (this.copies ??= new Map())
    if (!copies.has(original)) copies.set(original, make())
    return copies.get(original) as Copy
  }
}
