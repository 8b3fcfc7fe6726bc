import type {Drawing} from './picture/drawing'

export interface Location {
  file: string
  /** From 1. */
  line: number
  /** From 0. Unset where only the line is known. */
  column?: number
}

/** Something that went wrong, as plain data that any host can show. */
export interface Problem {
  message: string
  /** What to try. */
  hint?: string
  location?: Location
  /** The code at the location. */
  excerpt?: Excerpt
  /** Set where there is just one way to mend it. */
  fix?: Fix
  /** The routines that it happened in, innermost first. */
  routines?: {name: string; location: Location}[]
  /** Of two large values. Each line starts with `-` for expected, `+` for actual, or a space. */
  diff?: string[]
  /** Of the random numbers that a failed test used. */
  seed?: number
  /** What a simulation's screen showed. */
  screen?: {log: string[]; display: string[]; pictures?: Drawing[]}
}

/** For the log, which has only text. */
export function crashText(id: number, {message, hint, location, routines}: Problem): string {
  const name = routines?.at(-1)?.name
  const column = location?.column === undefined ? '' : `, column ${location.column + 1}`
  const place = location && ` at line ${location.line}${column} of ${location.file}`
  const text = `Process ${id}${name ? ` (${name})` : ''} crashed${place ?? ''}: ${message}`
  return hint ? `${text}\n${hint}` : text
}

/** A line, or part of a long one. `marked` starts at the location's column, and may be empty. */
export interface Excerpt {
  before: string
  marked: string
  after: string
}

export interface Fix {
  /** Names its button: `Add the comma`. */
  label: string
  file: string
  /** Their places all refer to the text before any of them is made. */
  edits: Edit[]
}

export interface Edit {
  line: number
  column: number
  /** The text that it replaces. */
  remove: string
  insert: string
  /** A little of the text after it, by which to tell that the code has not changed since. */
  followedBy: string
}
