import {DevalueError, parse, stringify} from 'devalue'
import {VerseError} from '../errors'
import {describe} from '../format'
import {LIMITS, megabytes, sizeOver} from '../limits'
import {isFunction} from '../values'
import {applyDeltas, deltaBetween, type Delta} from './delta'

/** A state as text, which keeps `Map`, `Set`, `Date`, `undefined`, `Infinity` and shared parts. */
export function encodeState(state: unknown): string {
  let text: string
  try {
    text = stringify(state)
  } catch (error) {
    if (error instanceof DevalueError) throw unsaveable(error)
    if (error instanceof RangeError) throw new VerseError('the state is nested too deeply')
    throw error
  }
  const size = sizeOver(LIMITS.stateBytes, text)
  if (size === undefined) return text
  throw new VerseError(
    `the state takes ${megabytes(size)}, and the limit is ${megabytes(LIMITS.stateBytes)}`,
  )
}

/**
 * What to append to the text of `before` to make it that of `after`. Saving a small change to a
 * large state then costs as much as the change. Throws if the change cannot be saved.
 */
export function encodeChange(before: unknown, after: unknown): string {
  return `\n${stringify(deltaBetween(before, after))}`
}

/** The first line is a whole state, and each further line is a change to it. */
export function decodeState(text: string): unknown {
  const [whole, ...changes] = text.split('\n')
  return applyDeltas(
    parse(whole!),
    changes.map((line): Delta => parse(line)),
  )
}

function unsaveable({path, value}: DevalueError): VerseError {
  const what = isFunction(value) ? 'a function' : describe(value)
  return new VerseError(`state${path} is ${what}, and only plain data can be saved`)
}
