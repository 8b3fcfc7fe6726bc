// Values never change, but a lambda's variables do. So those are copied when they leave a process.
import type {Bindings} from './bindings'
import type {Pending} from './machine'
import {Scope} from './scope'
import {Builtin, Fiber, holdsCode, Lambda, List, Name, type Value} from './values'
import {isStateful} from './variables'

/** These can reach a variable that the code does not name. */
const LOOKERS = ['eval', 'help', 'ls_env', 'register', 'srv', 'spawn_srv']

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
  /** The code that has been searched for names, and those that were found. */
  private searched?: Set<List | Name>

  /** @param sender Set if the copies will run in a process that has other top-level variables. */
  constructor(private readonly sender?: Bindings) {}

  value(value: Value): Value {
    return this.filled(this.valueLike(value))
  }

  scope(scope: Scope | undefined): Scope | undefined {
    return this.filled(this.scopeLike(scope))
  }

  bindings(original: Bindings): Bindings {
    return this.filled(this.forkLike(original))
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
      this.takeAlong(form, scope)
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
        if (scope.home) copy.home = this.forkLike(scope.home)
        else copy.parent = this.scopeLike(scope.parent)
        copy.values = scope.values.map((value) => this.valueLike(value))
      })
      return copy
    })
  }

  /** It starts with none of the sender's lambdas and fibers: see `takeAlong`. */
  private rootScope(): Scope | undefined {
    const {sender} = this
    if (!sender || this.root) return this.root
    const home = sender.fork()
    for (const name of sender.names)
      if (holdsCode(sender.get(name)!)) home.set(name, undefined, false)
    return (this.root = new Scope([], [], undefined, home))
  }

  /**
   * Copies the sender's lambdas and fibers that this code names. If it took them all, two processes
   * that keep each other's lambdas would double the size of each message.
   */
  private takeAlong(code: List, scope: Scope | undefined): void {
    const {sender} = this
    if (!sender || hasHome(scope)) return
    this.unfilled.push(() => {
      const home = this.rootScope()!.home!
      const searched = (this.searched ??= new Set())
      const left: Value[] = [code]
      while (left.length > 0) {
        const item = left.pop()
        if (!(item instanceof List || item instanceof Name) || searched.has(item)) continue
        searched.add(item)
        if (item instanceof List) {
          for (const part of item.slice()) left.push(part)
          continue
        }
        const value = sender.get(item) ?? null
        if (holdsCode(value)) home.set(item, this.valueLike(value), true)
        if (value instanceof Builtin && LOOKERS.includes(value.name))
          left.push(List.of(sender.names))
      }
    })
  }

  private forkLike(original: Bindings): Bindings {
    const fork = original.fork()
    for (const name of original.stateful) fork.set(name, this.valueLike(original.get(name)!), true)
    return fork
  }

  private pendingLike(innermost: Pending | undefined): Pending | undefined {
    const chain: Pending[] = []
    for (let pending = innermost; pending; pending = pending.next) chain.push(pending)
    for (const {form, scope} of chain) this.takeAlong(form, scope)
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

/** Whether code in this scope came in a message, and so has top-level variables of its own. */
function hasHome(scope: Scope | undefined): boolean {
  while (scope?.parent) scope = scope.parent
  return scope?.home !== undefined
}
