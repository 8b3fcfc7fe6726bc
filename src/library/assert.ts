import {builtin, kind, misuse, need, type Builtin, type Entry} from '../runtime/builtin'
import {difference, equals} from '../runtime/difference'
import {AssertionFailure, VerseError} from '../runtime/errors'
import {brief, literal} from '../runtime/format'
import {findMismatch, mismatchText} from '../runtime/state/mismatch'
import {isType, SHAPE} from '../runtime/state/types'
import {isCalledRoutine, isFunction, isPromise} from '../runtime/values'
import {ARITY, isAwaitingData, type WithArity} from './data-last'
import {diffOf} from './value-diff'

/** Values longer than this are shortened in a message, which points out their difference instead. */
const SHOWN_CHARACTERS = 600
/** Two values this long are hard to compare by eye. */
const LARGE_CHARACTERS = 30
const CONTEXT_CHARACTERS = 20

export const LOOK_ALIKE =
  'They look alike, but are two separate objects. To compare their content, use equals.'

const aComparison = kind<WithArity>('a comparison such as is, equals or contains', isFunction)

export const assertions: Builtin[] = [
  assertion({
    usage: 'assert(value, compare?, ...expected)',
    signature: '(value: unknown, compare?: Comparison, ...expected: unknown[]): void',
    summary:
      'Throws unless `compare(...expected, value)` holds. With no comparison, the value must be truthy.',
    example: 'assert(2 + 2, is, 4)',
  }),
  assertion({
    usage: 'expect(value, compare?, ...expected)',
    signature: '(value: unknown, compare?: Comparison, ...expected: unknown[]): void',
    summary: 'Another name for `assert`.',
    example: "expect('moon', contains, 'oo')",
  }),
]

function assertion(entry: Entry): Builtin {
  return builtin(entry, (...args) => {
    const [value, ...comparison] = args
    if (args.length === 0) throw misuse(entry, 'needs a value to check')
    if (comparison.length > 0) check(entry, value, comparison)
    else if (!value) throw failure(value, 'isTruthy', [])
    else if (isPromise(value)) throw misuse(entry, 'got a promise, which is always truthy')
    else if (isAwaitingData(value)) {
      throw misuse(entry, `got ${brief(value)}, which still needs its data and so is always truthy`)
    }
  })
}

/** Throws unless `compare(...expected, value)` holds. `entry` is the built-in that was called. */
export function check(entry: Entry, value: unknown, [given, ...expected]: unknown[]): void {
  const compare = need(entry, aComparison, given)
  const name = brief(compare)
  if (expected.length >= (compare[ARITY] ?? Infinity)) {
    throw misuse(entry, `got too many values for ${name}, which would never see the one to check`)
  }

  const result = compare(...expected, value)
  if (isFunction(result)) {
    throw failure(value, name, expected, `but ${name} needs an expected value to compare with.`)
  }
  if (isPromise(result) || isCalledRoutine(result)) {
    throw failure(value, name, expected, `but ${name} gave ${brief(result)}, not true or false.`)
  }
  if (result) return
  const error = failure(value, name, expected, explain(value, compare, expected))
  if (name === 'is' || name === 'equals') error.diff = diffOf(expected[0], value)
  throw error
}

function failure(value: unknown, name: string, expected: unknown[], note?: string): VerseError {
  const indented = (item: unknown) => `  ${literal(item, SHOWN_CHARACTERS)}`
  const lines = ['Tried to assert that', indented(value), name, ...expected.map(indented)]
  return new AssertionFailure((note ? [...lines, note] : lines).join('\n'))
}

/** Points to the place that made the comparison fail, where that is not plain to see. */
function explain(value: unknown, compare: WithArity, [expected]: unknown[]): string | undefined {
  const name = brief(compare)
  const type = name === 'satisfies' ? expected : SHAPE in compare && compare
  if (isType(type)) {
    const found = findMismatch(type, value)
    return found?.path ? mismatchText('value', found) : undefined
  }
  if (name === 'is' && typeof value === 'object' && equals(value, expected)) {
    return LOOK_ALIKE
  }
  const isLarge = [value, expected].every((item) => brief(item).length > LARGE_CHARACTERS)
  return isLarge && (name === 'is' || name === 'equals') ? pointOut(value, expected) : undefined
}

function pointOut(value: unknown, expected: unknown): string | undefined {
  const found = difference(value, expected)
  if (!found) return undefined
  const {path, left, right} = found
  if (typeof left !== 'string' || typeof right !== 'string') {
    return path && `They first differ at ${path}: ${brief(left)} instead of ${brief(right)}`
  }

  let index = 0
  while (left[index] === right[index]) index++
  const from = Math.max(0, index - CONTEXT_CHARACTERS)
  const excerpt = (text: string, to: number) =>
    `  ${from > 0 ? '…' : ''}${JSON.stringify(text.slice(from, to))}${to < text.length ? '…' : ''}`
  const sharedWidth = excerpt(left.slice(0, index), index).length - 1
  return [
    `They first differ at ${path && `${path}, `}character ${index + 1}:`,
    excerpt(left, index + CONTEXT_CHARACTERS),
    excerpt(right, index + CONTEXT_CHARACTERS),
    `${' '.repeat(sharedWidth)}^`,
  ].join('\n')
}
