import {MAIN_FILE, type ProjectFile} from '../../storage/project-source'
import {lyricFileOf} from './lyric-example'

/** A fenced block of the manual. */
interface Block {
  lang?: string
  text: string
}

/** The program of a block, if it is one. A `js beside` block has the Lyric block before it too. */
export function filesOfBlock({lang = '', text}: Block, before?: Block): ProjectFile[] | undefined {
  if (lang === 'lyric') return [lyricFileOf(text)]
  if (!/^[jt]s\b/.test(lang)) return undefined
  const main = mainFileOf(`${text}\n`)
  return lang === 'js beside' && before ? [main, lyricFileOf(before.text)] : [main]
}

export function mainFileOf(text: string): ProjectFile {
  return {name: MAIN_FILE, text}
}
