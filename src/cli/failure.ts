import {getSystemErrorMap} from 'node:util'
import {Paint} from './text/paint'

export const EXIT = {failed: 1, wrongCall: 2} as const

/** Ends a command. Its message is written for the user, and is shown as one line. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
  ) {
    super(message)
  }

  print(): void {
    console.error(`verse: ${new Paint(process.stderr).line(this.message)}`)
  }
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
}

/** @param doing Completes "Cannot …", as in `write app.html`. */
export function fileFailure(error: unknown, doing: string, exitCode?: number): Failure {
  if (error instanceof Failure) return error
  const {code = '', errno = 0, message} = error as NodeJS.ErrnoException
  const reason = REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message
  return new Failure(`Cannot ${doing}: ${reason}.`, exitCode)
}
