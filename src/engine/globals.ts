import {library} from '../library'
import {debugIn} from '../library/debug'
import {simulateIn} from '../library/simulate'
import {asText} from '../runtime/format'
import type {Context} from '../runtime/world'

/** What a program may have of its host's globals: the language, and nothing that reaches outside. */
export const STANDARD_GLOBALS = `
  AggregateError Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Error
  EvalError Float16Array Float32Array Float64Array Function Int8Array Int16Array Int32Array Intl
  Iterator JSON Map Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set String
  Symbol SyntaxError TextDecoder TextEncoder TypeError URIError Uint8Array Uint8ClampedArray
  Uint16Array Uint32Array WeakMap WeakRef WeakSet atob btoa decodeURI decodeURIComponent encodeURI
  encodeURIComponent escape eval isFinite isNaN parseFloat parseInt structuredClone unescape
`
  .trim()
  .split(/\s+/)

const shared = new Map<string, unknown>([
  ...STANDARD_GLOBALS.filter((name) => name in globalThis).map(
    (name) => [name, Reflect.get(globalThis, name)] as const,
  ),
  ...Object.values(library).flatMap((group) =>
    group.map(({name, value}) => [name, value] as const),
  ),
])

/** These answer from the program's world, so each program gets its own. */
const worldly = new Map<string, (context: Context) => unknown>([
  ['simulate', (context) => simulateIn(context).value],
  ['debug', (context) => debugIn(context).value],
  ['Math', mathIn],
  ['Date', dateIn],
  ['performance', (context) => ({now: () => context.ambient.clock.now()})],
  ['console', consoleIn],
])

export const GLOBAL_NAMES: ReadonlySet<string> = new Set([
  ...shared.keys(),
  ...worldly.keys(),
  'define',
  'globalThis',
])

/** What `name` means in a program that does not define it. */
export function globalIn(context: Context, name: string): {value: unknown} | undefined {
  if (shared.has(name)) return {value: shared.get(name)}
  const make = worldly.get(name)
  return make && {value: make(context)}
}

function mathIn(context: Context): Math {
  const math: Math = Object.create(Object.prototype, Object.getOwnPropertyDescriptors(Math))
  math.random = () => {
    context.trace.seed = context.ambient.seed
    return context.ambient.random()
  }
  return math
}

function dateIn(context: Context): unknown {
  const now = () => Math.floor(context.ambient.clock.origin + context.ambient.clock.now())
  function WorldDate(...args: unknown[]): unknown {
    if (!new.target) return new Date(now()).toString()
    return Reflect.construct(Date, args.length > 0 ? args : [now()], new.target)
  }
  Object.defineProperty(WorldDate, 'name', {value: 'Date'})
  return Object.assign(WorldDate, {
    prototype: Date.prototype,
    now,
    parse: Date.parse,
    UTC: Date.UTC,
  })
}

function consoleIn(context: Context): unknown {
  const print = (...values: unknown[]) => context.ambient.print(values.map(asText).join(' '))
  const methods = ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table']
  return Object.fromEntries(methods.map((method) => [method, print]))
}
