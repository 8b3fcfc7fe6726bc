// The files of `fread` and `fdump`.
import {readFileSync, statSync} from 'node:fs'
import {resolve} from 'node:path'
import {LIMITS, megabytes, sizeOver} from '../../runtime/limits'
import {decodeUnicode} from '../../storage/transfer/decode-text'
import {fileFailure} from '../failure'
import {writeAtomically} from '../files/write'

const TOO_LARGE = `the limit is ${megabytes(LIMITS.stateBytes)}`

export function read(path: string, folder: string): string {
  return decodeUnicode(
    atFile(path, folder, 'read', (whole, size) => {
      if (size > LIMITS.stateBytes) throw new Error(TOO_LARGE)
      return readFileSync(whole)
    }),
    path,
  )
}

export function dump(path: string, text: string, folder: string): void {
  atFile(path, folder, 'write', (whole) => {
    if (sizeOver(LIMITS.stateBytes, text)) throw new Error(TOO_LARGE)
    writeAtomically(whole, text, path)
  })
}

function atFile<Result>(
  path: string,
  folder: string,
  verb: string,
  action: (whole: string, size: number) => Result,
): Result {
  try {
    if (path.includes('\0')) throw new Error('no path can have the character \\u{0}')
    const whole = resolve(folder, path)
    const found = statSync(whole, {throwIfNoEntry: false})
    // A pipe or a device could hold up every process, and for ever.
    if (found && !found.isFile() && !found.isDirectory()) throw new Error('it is not a plain file')
    return action(whole, found?.size ?? 0)
  } catch (error) {
    throw fileFailure(error, `${verb} ${path}`)
  }
}
