// How values cross between the two languages. `docs/lyric.md` has the table.
import {copy, isPlainObject, isYieldable, LABEL, LIMITS, Parcel} from '../runtime/for-languages'
import type {AnyFunction, Routine} from '../runtime/values'
import type {Bindings} from './bindings'
import {checkSize} from './errors'
import {isolated} from './isolate'
import {printBriefly, textOf} from './printer'
import {
  Builtin,
  Foreign,
  holdsCode,
  integerOf,
  Keyword,
  Lambda,
  List,
  Name,
  Pid,
  valueByKey,
  type Value,
} from './values'
import {WORD} from './word'

const IS_WORD = new RegExp(`^${WORD.source}$`, 'u')
/** Stands in JavaScript for a value that has no twin there, and becomes that value again. */
const standIns = new WeakMap<object, Value>()

/** A Lyric value in a mailbox. Another Lyric process gets it as it was. */
export class Letter extends Parcel {
  private readonly value: Value

  constructor(
    value: Value,
    private readonly sender: Bindings,
  ) {
    super()
    this.value = isolated(value, sender)
  }

  /** Several may read one update, and none may see what another does to its lambdas. */
  read(): Value {
    return isolated(this.value, this.sender)
  }

  open(): unknown {
    return toJavaScript(this.read(), this.sender)
  }

  [LABEL](): string {
    return printBriefly(this.value)
  }

  override openAsItems(): unknown {
    const items = this.read()
    return items instanceof List ? items.slice().map((item) => this.itemOf(item)) : this.open()
  }

  /** `(:title "Say hello" :cmd (log "Hello"))`, where the command is a form or a lambda. */
  private itemOf(item: Value): unknown {
    const {sender} = this
    const [title, subtitle, command] = ['title', 'subtitle', 'cmd'].map((key) =>
      item instanceof List ? valueByKey(item, new Keyword(key)) : null,
    )
    if (!command) return toJavaScript(item, sender)
    const lambda =
      command instanceof Lambda ? command : new Lambda([], List.of([command]), 0, undefined)
    return {
      title,
      subtitle: subtitle ? textOf(subtitle) : undefined,
      run: toJavaScript(isolated(lambda, sender), sender),
    }
  }
}

/** @param value Has been `isolated`. */
export function toJavaScript(value: Value, sender: Bindings): unknown {
  if (!(value instanceof List)) return atomToJavaScript(value, sender)
  checkSize(value, 'This list for JavaScript')
  // Each twin is made first and filled later, since lists may be nested deeper than calls can be.
  const unfilled: [List, object][] = []
  function twinOf(item: Value): unknown {
    if (!(item instanceof List)) return atomToJavaScript(item, sender)
    const twin = item.isObject ? {} : []
    unfilled.push([item, twin])
    return twin
  }

  const result = twinOf(value)
  while (unfilled.length > 0) {
    const [list, twin] = unfilled.pop()!
    const items = list.slice().map(twinOf)
    if (Array.isArray(twin)) for (const item of items) twin.push(item)
    else for (let at = 0; at < items.length; at += 2) setOwn(twin, String(items[at]), items[at + 1])
  }
  return result
}

/** An assignment could meet the setter of `__proto__`. */
function setOwn(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, {value, writable: true, enumerable: true, configurable: true})
}

function atomToJavaScript(value: Exclude<Value, List>, sender: Bindings): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Error) return value
  if (value instanceof Keyword || value instanceof Name) return value.name
  if (value instanceof Pid) return value.id
  if (value instanceof Foreign) return copy(value.value)
  // A function, because those are not copied on the way.
  const standIn = function* (...args: unknown[]): Routine {
    const result = (yield sender.session.call(value, args.map(fromJavaScript), sender)) as Value
    return toJavaScript(isolated(result, sender), sender)
  }
  standIns.set(standIn, value)
  const name =
    value instanceof Lambda || value instanceof Builtin ? (value.name ?? '') : printBriefly(value)
  return Object.defineProperty(standIn, 'name', {value: name})
}

export function fromJavaScript(value: unknown): Value {
  return valueFrom(value)
}

/** @param made What each array or object has become, since one may occur any number of times. */
function valueFrom(value: unknown, made?: Map<object, Value>, depth = 0): Value {
  if (value === undefined || value === null) return null
  if (typeof value === 'string' || typeof value === 'boolean' || value instanceof Error)
    return value
  if (Number.isSafeInteger(value)) return (value as number) + 0
  if (typeof value === 'bigint' || Number.isInteger(value))
    return integerOf(BigInt(value as number))
  if (value instanceof Letter) return value.read()
  if (typeof value === 'symbol') return keywordFor(value.description ?? '')
  if (Array.isArray(value) || isPlainObject(value)) return listFrom(value, made ?? new Map(), depth)
  const own = standIns.get(value as object)
  return own === undefined || holdsCode(own) ? new Foreign(value) : own
}

/** A part that holds itself, or lies too deep, stays foreign. An error would leave it stuck in a mailbox. */
function listFrom(whole: object, made: Map<object, Value>, depth: number): Value {
  if (made.has(whole)) return made.get(whole)!
  if (depth >= LIMITS.lyricNesting) return new Foreign(whole)
  made.set(whole, new Foreign(whole))
  const inner = (item: unknown) => valueFrom(item, made, depth + 1)
  const list = List.of(
    Array.isArray(whole)
      ? Array.from(whole, inner)
      : Object.entries(whole).flatMap(([key, item]) => [keywordFor(key), inner(item)]),
  )
  list.isObject = !Array.isArray(whole)
  made.set(whole, list)
  return list
}

/** A string, if the text could not be written as a keyword. */
export function keywordFor(name: string): Keyword | string {
  return IS_WORD.test(name) ? new Keyword(name) : name
}

export function* callForeign(fn: AnyFunction, args: Value[], caller: Bindings): Routine {
  const result = fn(...args.map((value) => toJavaScript(isolated(value, caller), caller)))
  return copy(isYieldable(result) ? yield result : result)
}
