import {brief, VerseError} from '../runtime/for-languages'
import {pointAt} from './source'
import type {List} from './values'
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
