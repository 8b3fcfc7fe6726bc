import type {ProjectFile} from '../../../storage/project-source'

/** A position in a program, as the workers are given it. */
export interface Cursor {
  files: ProjectFile[]
  file: string
  at: number
  /** In the REPL, what the run knows besides. */
  names?: string[]
}

export const WHOLE_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u

/** The part of a name that `text` ends with, which may be nothing. */
export function nameAtEnd(text: string): string {
  return /[\p{ID_Continue}$]*$/u.exec(text.slice(-200))![0]
}
