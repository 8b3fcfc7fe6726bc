export interface Location {
  file: string
  /** From 1. */
  line: number
  /** From 0. Only the parser knows it. */
  column?: number
}

/** Something that went wrong, as plain data that any host can show. */
export interface Problem {
  message: string
  /** What to try. */
  hint?: string
  location?: Location
  /** The routines that it happened in, innermost first. */
  routines?: {name: string; location: Location}[]
}
