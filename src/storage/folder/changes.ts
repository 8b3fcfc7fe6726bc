import type {ProjectFile} from '../project-source'
import type {Change} from './protocol'

export function textsOf(files: readonly ProjectFile[]): Map<string, string> {
  return new Map(files.map(({name, text}) => [name, text]))
}

/** The order of the files does not count, since a folder has its own. */
export function changesBetween(
  earlier: readonly ProjectFile[],
  later: readonly ProjectFile[],
): Change[] {
  const [before, after] = [textsOf(earlier), textsOf(later)]
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((name) => ({name, before: before.get(name), after: after.get(name)}))
    .filter((change) => change.before !== change.after)
}

/** `files` with each of the changed ones as it is on one side of its change. */
export function withChanges(
  files: readonly ProjectFile[],
  changes: readonly Change[],
  side: 'before' | 'after' = 'after',
): ProjectFile[] {
  const texts = textsOf(files)
  for (const {name, [side]: text} of changes) {
    if (text === undefined) texts.delete(name)
    else texts.set(name, text)
  }
  return Array.from(texts, ([name, text]) => ({name, text}))
}
