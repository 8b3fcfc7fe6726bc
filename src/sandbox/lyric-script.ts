import type {SourceFile} from '../compiler/build'
import {needsLyric} from '../compiler/lyric-files'

/** Lyric as text, which a sandbox can be handed. Nothing fetches it before it is needed. */
export async function loadLyricScript(): Promise<string> {
  return (await import('../lyric/index?script')).default
}

export async function lyricScriptFor(files: SourceFile[]): Promise<string | undefined> {
  return needsLyric(files) ? loadLyricScript() : undefined
}
