import type {Problem} from '../runtime/problem'
import type {SourceFile} from './build'

/** Code that parses, but that Verse cannot run. `pos` is an offset, as in Babel's own errors. */
export class Refusal extends Error {
  constructor(
    message: string,
    public pos: number,
    readonly hint?: string,
  ) {
    super(message)
  }
}

export const MISPLACED_YIELD = {
  message: 'yield works only in a routine.',
  hint: 'Put a * before the name of the function, as in *run() { … }',
}

export const NO_MODULES = {
  message: 'Verse programs have no import or export.',
  hint: 'Every definition is visible everywhere by its name.',
}

export function hasPosition(error: unknown): error is Error & {pos: number} {
  return error instanceof Error && 'pos' in error && typeof error.pos === 'number'
}

export function syntaxProblem(error: unknown, file: SourceFile): Problem {
  if (error instanceof RangeError) {
    return {message: `${file.name} is nested too deeply to be read.`}
  }
  if (!hasPosition(error)) return {message: `${file.name} could not be compiled: ${error}`}

  // An error at the very end belongs to the last line that has something on it.
  const end = file.text.trimEnd().length
  const before = file.text.slice(0, Math.min(error.pos, end))
  const lines = before.split('\n')
  const location = {file: file.name, line: lines.length, column: lines.at(-1)!.length}
  return {...wording(error, before, error.pos >= end), location}
}

function wording(error: Error, before: string, isAtEnd: boolean): Problem {
  if (error instanceof Refusal) return {message: error.message, hint: error.hint}
  if (error.message.includes("'yield' is only allowed") || /\byield\s*$/.test(before.slice(-80)))
    return MISPLACED_YIELD
  if (error.message.includes('sourceType')) return NO_MODULES
  const message = `SyntaxError: ${error.message.replace(/\.? \(\d+:\d+\)$/, '')}`
  return isAtEnd ? {message, hint: 'The code ends too soon. Is a bracket left open?'} : {message}
}
