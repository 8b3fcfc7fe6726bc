import {isLyricFile} from '../../sandbox'
import type {LanguageCalls, LanguageHelp} from '../editor/help/language-help'
import {callerOf} from '../editor/help/worker-calls'
import {isSymbol, wordAtEnd} from './tokens'

const ask = callerOf<LanguageCalls>(
  () => new Worker(new URL('./lyric-worker.ts', import.meta.url), {type: 'module'}),
)

export const lyricHelp: LanguageHelp = {
  owns: isLyricFile,
  nameAtEnd: wordAtEnd,
  isName: isSymbol,
  // An operator is whole as soon as it is typed.
  invitesNames: (before) => /^[\p{L}_]/u.test(wordAtEnd(before)),
  ask,
}
