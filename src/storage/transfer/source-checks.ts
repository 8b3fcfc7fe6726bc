// What a project must be like, whichever way it travels.
import * as v from 'valibot'
import {LIMITS, megabytes, sizeOver, withCommas} from '../../runtime/limits'
import {fileNameProblem, type ProjectFile, type ProjectSource} from '../project-source'
import {TransferError} from './transfer-error'

export const MOST_FILES = 1000
/** In UTF-16 with CRLF, a line end takes four bytes where the project counts one. */
export const MOST_CODE_BYTES = 4 * LIMITS.sourceBytes

const sourceSchema = v.object({
  name: v.string(),
  files: v.pipe(v.array(v.object({name: v.string(), text: v.string()})), v.minLength(1)),
})

/** @param subject Starts the message, as in "This link". */
export function tooLarge(subject: string): TransferError {
  const limit = megabytes(LIMITS.sourceBytes)
  return new TransferError(`${subject} is too large: a project can have at most ${limit} of code.`)
}

export function checkFileCount(subject: string, count: number): void {
  if (count <= MOST_FILES) return
  throw new TransferError(
    `${subject} has ${withCommas(count)} files of code, and the limit is ${withCommas(MOST_FILES)}.`,
  )
}

export function checkSize(subject: string, files: readonly ProjectFile[]): void {
  checkFileCount(subject, files.length)
  if (sizeOver(LIMITS.sourceBytes, files.map(({text}) => text).join(''))) throw tooLarge(subject)
}

/** Anyone can write a link or an app, so what comes out of one is not taken on trust. */
export function checkedSource(subject: string, data: unknown): ProjectSource {
  const result = v.safeParse(sourceSchema, data)
  if (!result.success) throw new TransferError(`${subject} is damaged: it holds no project.`)
  const {name, files} = result.output
  checkSize(subject, files)

  const names: string[] = []
  for (const file of files) {
    const problem = fileNameProblem(file.name, names)
    if (problem) throw new TransferError(`${subject} has a file that Verse cannot use. ${problem}`)
    names.push(file.name)
  }
  return {name: name.trim() === '' ? 'Untitled' : name, files}
}

export function fromNewerVerse(subject: string): TransferError {
  return new TransferError(`${subject} was made by a newer Verse. Update Verse to open it.`)
}
