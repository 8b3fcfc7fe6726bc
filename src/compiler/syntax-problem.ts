import {Marker} from '../runtime/marker'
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
  const from = Math.min(error.pos, end)
  const word = /[\p{L}\p{N}_$]+|./uy
  word.lastIndex = from
  const to = from + (word.exec(file.text)?.[0].length ?? 0)
  const marker = new Marker(file.text, {file: file.name, line: 1, column: 0})
  return {...wording(error, error.pos >= end), ...marker.mark({from, to})}
}

function wording(error: Error, isAtEnd: boolean): Problem {
  if (error instanceof Refusal) return {message: error.message, hint: error.hint}
  if (error.message.includes('sourceType')) return NO_MODULES
  const message = `SyntaxError: ${error.message.replace(/\.? \(\d+:\d+\)$/, '')}`
  return isAtEnd ? {message, hint: 'The code ends too soon. Is a bracket left open?'} : {message}
}
