import type {Patch, Span} from '../runtime/marker'

export interface SourceFile {
  name: string
  text: string
}

/** A program, compiled. It is plain data, so it can be sent to a worker. */
export interface Build {
  files: BuildFile[]
  /** Set if it needs Lyric. The `script` is Lyric itself, which reads its files where they run. */
  lyric?: {script: string; files: SourceFile[]}
}

export interface BuildFile {
  name: string
  units: Unit[]
  /** Where each unit starts. Kept apart, so that a unit is the same wherever it moves. */
  lines: number[]
  columns: number[]
}

/** One definition or top-level statement, compiled with no knowledge of the rest of the program. */
export interface Unit {
  id: number
  /**
   * - `function`: a definition that is written as a function or routine.
   * - `value`: any other definition.
   * - `helper`: a function declaration, which is local to its file.
   * - `statement`: any other top-level code.
   */
  role: 'function' | 'value' | 'helper' | 'statement'
  /** Empty for a statement. */
  name: string
  /** Whether it stands between the braces of a `define({…})`. */
  isMember: boolean
  source: string
  facts: Facts
  /** The variables that it adds to its file. */
  declares: Declaration[]
  /** The names that it takes from outside itself. */
  uses: string[]
  /**
   * A function of the hooks, the guard, and a cell for each of `uses`. It runs a statement, and
   * returns anything else as the one value of an object. Its lines are the unit's lines.
   */
  code: string
  /** The same with loop guards, for when it runs unasked. */
  guardedCode: string
  /** Set if the code has probes. Those of the `parts` report by their index. */
  probes?: {parts: Part[]; watchedLines: number[]}
}

/** What was typed into a REPL, as a routine. */
export interface ReplEntry {
  unit: Unit
  /** The source of that routine's body. */
  body: string
  /** The variables that it adds to the REPL. */
  declares: string[]
}

export interface Declaration {
  name: string
  kind: 'var' | 'let' | 'const'
}

/** The lines of a statement or a branch, counted from the unit's first. */
export type Part = [first: number, last: number]

/** What advice is made from. Spans are of the unit's `source`. */
export interface Facts {
  /** Where a definition's name is written. */
  key?: Span
  isRoutine: boolean
  /** Whether it has a `throw`, or anything that looks like an assertion. */
  canFail: boolean
  reads: Read[]
  /** The outer names that it assigns to, or asks the `typeof`. Those need no definition. */
  optionalNames: string[]
  /** What it takes from `this`. A computed key is the empty name. */
  ownProperties: string[]
  changes: Change[]
}

/** One use of a name from outside the unit. */
export interface Read extends Span {
  name: string
  /** The local variables that it could be a slip for. */
  similarLocals?: string[]
  /** Set if it is called, and the call is not yielded. */
  call?: Call
}

export interface Call {
  /** What becomes of its result. `read` is used as a text or a number. */
  fate: 'dropped' | 'awaited' | 'read' | 'kept'
  /** What would make it yielded, where that is plain. The first patch ends where the call starts. */
  toYield?: Patch[]
}

/** A change to an object in place: an assignment, or the call of a method such as `push`. */
export interface Change extends Span {
  method?: string
  isResultUsed: boolean
  /** Whether the object is certain to be part of the state. */
  isOfState: boolean
}
