import type {SourceFile} from './build'

export function isLyricFile({name}: Pick<SourceFile, 'name'>): boolean {
  return /\.ll$/i.test(name)
}

/** A test can speak Lyric to a program that has none of its own. */
export function needsLyric(files: SourceFile[]): boolean {
  return files.some((file) => isLyricFile(file) || file.text.includes('evaluateLyric'))
}
