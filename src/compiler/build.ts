export interface SourceFile {
  name: string
  text: string
}

/** A program, compiled. It is plain data, so it can be sent to a worker. */
export interface Build {
  files: BuildFile[]
}

export interface BuildFile {
  name: string
  units: Unit[]
  /** The line on which each unit starts. Kept apart, so that a unit is the same wherever it moves. */
  lines: number[]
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
}

export interface Declaration {
  name: string
  kind: 'var' | 'let' | 'const'
}
