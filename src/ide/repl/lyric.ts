import {isUnfinished} from '../../lyric/reader'
import {loadLyricScript} from '../../sandbox/lyric-script'
import {languageHelp} from '../editor/help/language-help'
import {lyricHelp} from '../lyric/help'
import {lyricLanguage} from '../lyric/syntax'
import type {Language} from './language'

export const LYRIC: Language = {
  name: 'Lyric',
  example: 'Try (+ 1 2)',
  nothing: 'nil',
  extension: [lyricLanguage, languageHelp.of(lyricHelp)],
  loadScript: loadLyricScript,
  isComplete: (source) => !isUnfinished(source),
  namesIn: (shell) => ({type: 'lyric names', shell}),
  errandFor: async ({source, start}, shell) => ({
    type: 'evaluate',
    shell,
    entry: {lyric: source, start},
  }),
}
