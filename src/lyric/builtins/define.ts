// How built-ins and forms are written. The number of arguments comes from an entry's usage.
import type {Kind, Kinds} from '../../runtime/builtin'
import {LIMITS, VerseError} from '../../runtime/for-languages'
import {stringTooLong} from '../errors'
import type {Machine} from '../machine'
import {printBriefly} from '../printer'
import {Builtin, Foreign, Form, Keyword, Lambda, List, Pid, type Entry, type Value} from '../values'

/** @param kinds The last one also stands for any further arguments. */
export function builtin<Args extends (Value | undefined)[]>(
  entry: Entry,
  kinds: Kinds<Args>,
  run: (args: Args, machine: Machine) => Value | void,
): Builtin {
  const {name, least, most} = shapeOf(entry)
  return new Builtin(name, entry, (args, machine) => {
    if (args.length < least || args.length > most) throw wrongCount(entry, args.length)
    for (let index = 0; index < args.length; index++) {
      const kind = kinds[index] ?? kinds[kinds.length - 1]!
      if (!kind.fits(args[index])) throw misuse(entry, kind.expected, args[index]!)
    }
    return run(args as Args, machine)
  })
}

/** For one whose time grows with its data. A long call ends the turn, so that it holds up no other process for long. */
export const laborious: typeof builtin = (entry, kinds, run) =>
  builtin(entry, kinds, (args, machine) => {
    const result = run(args, machine)
    if (typeof result === 'string' && result.length > LIMITS.lyricCharacters) throw stringTooLong()
    machine.charge(args.reduce((sum: number, value) => sum + lengthOf(value), lengthOf(result)))
    return result
  })

function lengthOf(value: unknown): number {
  return typeof value === 'string' || value instanceof List ? value.length : 0
}

export function form(entry: Entry, run: Form['run']): Form {
  const {name, least, most} = shapeOf(entry)
  return new Form(name, entry, (written, scope, machine) => {
    const count = written.length - 1
    if (count < least || count > most) throw wrongCount(entry, count)
    run(written, scope, machine)
  })
}

export function misuse(entry: Entry, expected: string, given: Value): VerseError {
  const isTooLarge = typeof given === 'bigint' && expected === aCount.expected
  return new VerseError(
    `${shapeOf(entry).name} needs ${isTooLarge ? 'a smaller integer' : expected}, but got ${printBriefly(given)}.`,
    `Try: ${entry.example}`,
  )
}

function wrongCount(entry: Entry, count: number): VerseError {
  const got = `${count} ${count === 1 ? 'argument' : 'arguments'}`
  return new VerseError(
    `${shapeOf(entry).name} is written ${entry.usage}, but got ${got}.`,
    `Try: ${entry.example}`,
  )
}

function shapeOf({usage}: Entry): {name: string; least: number; most: number} {
  // A bracketed part such as (TEST FORM…) counts as one.
  let flat = usage.slice(1, -1)
  while (/\(.*\)/.test(flat)) flat = flat.replace(/\([^()]*\)/g, 'PART')
  const [name = '', ...parts] = flat.split(' ')
  const least = parts.filter((part) => !/^\[|…$/.test(part)).length
  return {name, least, most: flat.includes('…') ? Infinity : parts.length}
}

export function kind<Fitting>(expected: string, fits: (value: unknown) => boolean): Kind<Fitting> {
  return {expected, fits: fits as Kind<Fitting>['fits']}
}

/** An argument that is left out is never checked, so this only widens the type. */
export const optional = <Fitting>(given: Kind<Fitting>): Kind<Fitting | undefined> => given

export const anything = kind<Value>('a value', () => true)
export const anInteger = kind<number | bigint>(
  'an integer',
  (value) => typeof value === 'number' || typeof value === 'bigint',
)
export const aCount = kind<number>('an integer', (value) => typeof value === 'number')
export const aPositive = kind<number>(
  'an integer above 0',
  (value) => typeof value === 'number' && value > 0,
)
export const aString = kind<string>('a string', (value) => typeof value === 'string')
export const aList = kind<List>('a list', (value) => value instanceof List)
export const aSequence = kind<List | string>(
  'a list or a string',
  (value) => value instanceof List || typeof value === 'string',
)
export const aFunction = kind<Value>(
  'a function',
  (value) =>
    value instanceof Lambda ||
    value instanceof Builtin ||
    (value instanceof Foreign && typeof value.value === 'function'),
)
/** JavaScript's pids are integers. */
export const aPid = kind<Pid | number>(
  'a pid',
  (value) => value instanceof Pid || aPositive.fits(value),
)
/** JavaScript's names may have spaces. */
export const aName = kind<Keyword | string>(
  'a keyword',
  (value) => value instanceof Keyword || (typeof value === 'string' && value !== ''),
)

export const idOf = (pid: Pid | number): number => (pid instanceof Pid ? pid.id : pid)
export const nameOf = (name: Keyword | string): string =>
  name instanceof Keyword ? name.name : name
