import type {Extension} from '@codemirror/state'
import {isLyricFile} from '../../sandbox'

let lyric: Extension | undefined

/** What an editor needs for the language of this file. Nothing if that has yet to be fetched. */
export function languageOf(name: string, javascript: Extension): Extension | undefined {
  return isLyricFile({name}) ? lyric : javascript
}

export async function fetchLanguageOf(name: string): Promise<void> {
  if (isLyricFile({name})) lyric ??= (await import('../lyric/editing')).lyricEditing
}
