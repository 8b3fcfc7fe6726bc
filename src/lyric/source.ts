import {Marker, siteOf, type VerseError} from '../runtime/for-languages'
import type {Source} from '../runtime/language'
import type {Span} from '../runtime/marker'
import type {Site} from '../runtime/trace'

/** Where a list was read from. */
export interface Place extends Span {
  source: Source
  /** Counted from the start of the source. */
  line: number
  /** Where each of its items starts. */
  starts: number[]
}

export function siteAt({source, line}: Place): Site {
  return siteOf(source.id, line)
}

/** Has `error` point at this part of the source. */
export function pointAt<Fault extends VerseError>(error: Fault, source: Source, span: Span): Fault {
  error.mark = () => markerOf(source).mark(span)
  return error
}

/** `line 3, column 7`. Both count from 1. */
export function positionText(source: Source, offset: number): string {
  const {line, column} = markerOf(source).locate(offset)
  return `line ${line}, column ${column + 1}`
}

function markerOf({text, start}: Source): Marker {
  return new Marker(text, start)
}
