import type {Request} from '../runtime/for-languages'
import type {Machine, Pending} from './machine'
import type {Scope} from './scope'
import type {Place} from './source'

/** `null` is `nil`. An integer is a `bigint` only if it is too large for a `number`. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Keyword
  | Name
  | List
  | Lambda
  | Builtin
  | Form
  | Fiber
  | Pid
  | Ref
  | Error
  | Foreign

export class Keyword {
  constructor(readonly name: string) {}
}

/** A symbol. There is one for each spelling, so they compare by identity. */
export class Name {
  private static readonly all = new Map<string, Name>()

  /** Its place among a process's bindings, from when any process first defines it. */
  slot = -1
  builtin: Builtin | Form | undefined = undefined

  private constructor(readonly name: string) {}

  static of(name: string): Name {
    let found = Name.all.get(name)
    if (!found) Name.all.set(name, (found = new Name(name)))
    return found
  }
}

/** Sizes stop here, where V8 still keeps them as small integers. */
const MOST_SIZE = 2 ** 30 - 1
/** Lists of a larger size are compared only once, however often they occur. */
const SMALL_SIZE = 100

/** It never changes. Its array may be longer, since a list shares that with those pushed from it. */
export class List {
  /** Set on what was read from a program. */
  place: Place | undefined = undefined
  /** JavaScript sees it as an object. */
  isObject = false

  private constructor(
    readonly items: readonly Value[],
    readonly length: number,
    /** Whether there is a lambda or a fiber anywhere in it. Without one, processes can share it. */
    readonly holdsCode: boolean,
    /** Its items at all depths. With parts that occur many times, that can be far more than memory holds. */
    readonly size: number,
  ) {}

  /** The list takes the array over. */
  static of(items: Value[]): List {
    let size = items.length
    let hasCode = false
    for (const item of items) {
      if (typeof item !== 'object') continue
      size += sizeOf(item)
      hasCode ||= holdsCode(item)
    }
    return new List(items, items.length, hasCode, Math.min(size, MOST_SIZE))
  }

  /** Whether a push can use its array. Not that of a program's text, which all runs share. */
  get hasRoom(): boolean {
    return this.length > 0 && this.length === this.items.length && !this.place
  }

  /** The first push to a list costs no copy, so building one takes linear time. */
  push(item: Value): List {
    const items = this.hasRoom ? (this.items as Value[]) : this.slice()
    items.push(item)
    const size = Math.min(this.size + 1 + sizeOf(item), MOST_SIZE)
    return new List(items, items.length, this.holdsCode || holdsCode(item), size)
  }

  at(index: number): Value | undefined {
    return index < this.length ? this.items[index] : undefined
  }

  slice(from = 0): Value[] {
    return this.items.slice(from, this.length)
  }
}

export class Lambda {
  /** Given by `defn`. */
  name?: string
  doc?: string
  /** Unless each parameter is a name of its own, a call has to match them. */
  readonly hasPatterns: boolean

  /** @param form Has the body from `bodyStart` on. */
  constructor(
    readonly parameters: readonly Value[],
    readonly form: List,
    readonly bodyStart: number,
    public scope: Scope | undefined,
  ) {
    this.hasPatterns = parameters.some(
      (each, index) =>
        !(each instanceof Name) || each === WILDCARD || parameters.indexOf(each) < index,
    )
  }
}

/** What the manual, `help` and the editor say of a built-in. */
export interface Entry {
  /** `(get LIST KEY)`. `[X]` may be left out, and `X…` is any number. */
  usage: string
  summary: string
  /** The tests run it. */
  example: string
  /** What that prints as. */
  gives?: string
}

/** A function written in TypeScript. It gives a value, or has told the machine how to go on. */
export class Builtin {
  constructor(
    readonly name: string,
    readonly entry: Entry,
    readonly run: (args: Value[], machine: Machine) => Value | void,
  ) {}
}

/** A special form. Being bound like any value, it gives way to a variable of its name. */
export class Form {
  constructor(
    readonly name: string,
    readonly entry: Entry,
    readonly run: (form: List, scope: Scope | undefined, machine: Machine) => void,
  ) {}
}

export class Fiber {
  status: 'new' | 'suspended' | 'running' | 'done' = 'new'
  /** What it has left to do, while it is suspended. */
  pending?: Pending
  /** While it runs: what resumed it, and how deep that was. */
  caller?: {pending: Pending | undefined; fiber: Fiber | undefined; depth: number}

  constructor(public body: Value) {}
}

export class Pid {
  constructor(readonly id: number) {}
}

export class Ref {
  /** @param request The call that this stands for in a mailbox. */
  constructor(
    readonly number: number,
    readonly request?: Request,
  ) {}
}

/** A JavaScript value that Lyric has no kind for. It can be passed on, and a function can be called. */
export class Foreign {
  constructor(readonly value: unknown) {}
}

export const EMPTY = List.of([])
export const WILDCARD = Name.of('_')
export const OK = new Keyword('ok')

export function holdsCode(value: Value): boolean {
  if (typeof value !== 'object') return false
  return value instanceof List ? value.holdsCode : value instanceof Lambda || value instanceof Fiber
}

export function sizeOf(value: Value): number {
  return value instanceof List ? value.size : 0
}

export function isTrue(value: Value): boolean {
  return value instanceof List ? value.length > 0 : Boolean(value)
}

export function isEqual(left: Value, right: Value): boolean {
  if (typeof left !== 'object' || typeof right !== 'object') return left === right
  const pairs: Value[] = [left, right]
  let met: Map<List, Set<List>> | undefined
  while (pairs.length > 0) {
    const [a, b] = [pairs.pop()!, pairs.pop()!]
    if (a === b) continue
    if (a instanceof List && b instanceof List && a.length === b.length && a.size === b.size) {
      if (a.size > SMALL_SIZE) {
        const partners = (met ??= new Map()).get(a) ?? new Set()
        if (partners.has(b)) continue
        met.set(a, partners.add(b))
      }
      for (let index = 0; index < a.length; index++) pairs.push(a.items[index]!, b.items[index]!)
    } else if (!isSameAtom(a, b)) {
      return false
    }
  }
  return true
}

function isSameAtom(a: Value, b: Value): boolean {
  if (a instanceof Keyword) return b instanceof Keyword && a.name === b.name
  if (a instanceof Pid) return b instanceof Pid && a.id === b.id
  if (a instanceof Ref) return b instanceof Ref && a.number === b.number
  if (a instanceof Error) return b instanceof Error && a.message === b.message
  return a instanceof Foreign && b instanceof Foreign && Object.is(a.value, b.value)
}

/** The one way to hold each integer. */
export function integerOf(whole: bigint): number | bigint {
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole
}

/** The item after `key`. In a list of pairs, only the first of each is a key. */
export function valueByKey(list: List, key: Value): Value {
  const stride = list.length % 2 === 0 ? 2 : 1
  for (let index = 0; index + 1 < list.length; index += stride) {
    if (isEqual(list.items[index]!, key)) return list.items[index + 1]!
  }
  return null
}

export function isCall(expression: Value): expression is List {
  return expression instanceof List && expression.length > 0
}
