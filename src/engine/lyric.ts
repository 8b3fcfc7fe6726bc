// Lyric is no part of the engine's script. It comes as text, with the first build or REPL that needs it.
import {VerseError} from '../runtime/errors'
import * as forLanguages from '../runtime/for-languages'
import type {Lyric} from '../runtime/language'

let installed: Lyric | undefined

export function installLyric(script: string): void {
  // A copy, because the getters of a module would slow every step.
  installed ??= Function('verseRuntime', `${script}\nreturn verse`)({...forLanguages}) as Lyric
}

export function lyric(): Lyric {
  if (!installed) throw new VerseError('Lyric has not been loaded.')
  return installed
}
