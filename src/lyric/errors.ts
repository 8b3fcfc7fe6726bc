import {brief, LIMITS, VerseError, withCommas} from '../runtime/for-languages'
import {pointAt} from './source'
import {sizeOf, type List, type Value} from './values'
import {UnknownName} from './variables'

/** The error value for whatever was thrown. One that has no place yet gets that of `form`. */
export function errorAt(thrown: unknown, form: List): Error {
  const error = errorOf(thrown)
  const {place} = form
  if (!(error instanceof VerseError) || error.mark || !place) return error
  const from =
    error instanceof UnknownName ? place.starts[form.items.indexOf(error.unknown)] : undefined
  const span =
    from === undefined ? place : {from, to: from + (error as UnknownName).unknown.name.length}
  return pointAt(error, place.source, span)
}

export function stringTooLong(): VerseError {
  return new VerseError(
    `This string would have more than ${withCommas(LIMITS.lyricCharacters)} characters, which is the limit.`,
  )
}

/** For work that goes through every item at every depth, in one step. */
export function checkSize(value: Value, subject: string): void {
  if (sizeOf(value) <= LIMITS.rangeLength) return
  throw new VerseError(
    `${subject} has more than ${withCommas(LIMITS.rangeLength)} items with those of the lists in it, which is the limit.`,
  )
}

function errorOf(thrown: unknown): Error {
  if (!(thrown instanceof Error))
    return new VerseError(typeof thrown === 'string' ? thrown : brief(thrown))
  if (
    /call stack size|too much recursion/.test(thrown.message) &&
    !(thrown instanceof VerseError)
  ) {
    return new VerseError('This value is nested too deeply.')
  }
  const isTooLarge =
    thrown instanceof RangeError &&
    /Invalid \w+ length|too (large|big)|overflow/.test(thrown.message)
  return isTooLarge ? new VerseError('This value would be too large.') : thrown
}
