import {LIMITS} from './limits'
import {isCalledRoutine, isFunction, type AnyFunction} from './values'

/** A value with this method says for itself how it reads, such as `isArrayOf(isNumber)`. */
export const LABEL = Symbol('label')

export interface Labelled {
  [LABEL]?: () => string
}

const MAX_DEPTH = 30
const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u

/** A string as it is, and anything else as a literal. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : literal(value)
}

/** `value` much as one would type it. Past about `budget` characters the rest becomes `…`. */
export function literal(value: unknown, budget: number = LIMITS.lineCharacters): string {
  const ancestors: unknown[] = []
  let spent = 0

  function write(item: unknown): string {
    if (typeof item !== 'object' || item === null) return leaf(atom(item, budget))
    const label = (item as Labelled)[LABEL]
    if (label) return leaf(label.call(item))
    if (ancestors.includes(item)) return leaf('[circular]')
    if (ancestors.length >= MAX_DEPTH) return leaf('…')
    ancestors.push(item)
    const text = composite(item)
    ancestors.pop()
    return text
  }

  function composite(item: object): string {
    if (Array.isArray(item)) return `[${list(item, write)}]`
    if (item instanceof Map) return `new Map([${list(item, write)}])`
    if (item instanceof Set) return `new Set([${list(item, write)}])`
    if (item instanceof Date) return leaf(`new Date(${JSON.stringify(item.toJSON() ?? 'invalid')})`)
    if (item instanceof RegExp || item instanceof Error) return leaf(String(item))
    if (item instanceof Promise) return leaf('a promise')
    if (isCalledRoutine(item)) return leaf('a routine')
    const entry = ([key, inner]: [string, unknown]) => `${leaf(keyText(key))}: ${write(inner)}`
    return `${className(item)}{${list(Object.entries(item), entry)}}`
  }

  function list<Item>(items: Iterable<Item>, writeItem: (item: Item) => string): string {
    const parts: string[] = []
    for (const item of items) {
      if (spent > budget) return [...parts, '…'].join(', ')
      parts.push(writeItem(item))
      spent += 2
    }
    return parts.join(', ')
  }

  function leaf(text: string): string {
    spent += text.length
    return text
  }

  return write(value)
}

/** A literal that is short enough to stand in a sentence. */
export function brief(value: unknown): string {
  return literal(value, 80)
}

/** For messages of the form "… but got ___". */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the text ${brief(value)}`
  if (typeof value === 'number') return Number.isNaN(value) ? 'NaN' : `the number ${value}`
  if (isFunction(value)) return labelOf(value) ? `the function ${labelOf(value)}` : 'a function'
  return brief(value)
}

/** `name(1, "two")`. */
export function callText(name: string, args: readonly unknown[]): string {
  return `${name}(${args.map(brief).join(', ')})`
}

/** One step of a path into a value: `.score`, `[2]` or `["first name"]`. */
export function pathStep(key: string | number): string {
  return typeof key === 'string' && IDENTIFIER.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}

function atom(value: unknown, budget: number): string {
  if (typeof value === 'string') {
    return value.length > budget
      ? `${JSON.stringify(value.slice(0, budget))}…`
      : JSON.stringify(value)
  }
  if (typeof value === 'bigint') return `${value}n`
  if (isFunction(value)) return labelOf(value) || '(a function)'
  return Object.is(value, -0) ? '-0' : String(value)
}

function labelOf(fn: AnyFunction & Labelled): string {
  return fn[LABEL]?.() ?? String(fn.name)
}

export function keyText(key: string): string {
  return IDENTIFIER.test(key) ? key : JSON.stringify(key)
}

function className(object: object): string {
  const name: unknown = Object.getPrototypeOf(object)?.constructor?.name
  return typeof name === 'string' && name !== 'Object' && name !== '' ? `${name} ` : ''
}
