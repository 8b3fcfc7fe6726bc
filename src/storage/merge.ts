import {changedRange} from '../runtime/changed-range'
import type {ProjectFile} from './project-source'
import type {Project} from './records'

const CONFLICT = Symbol('conflict')

export function isSameFiles(a: readonly ProjectFile[], b: readonly ProjectFile[]): boolean {
  return (
    a.length === b.length &&
    a.every(({name, text}, index) => name === b[index]!.name && text === b[index]!.text)
  )
}

export function charactersIn(files: readonly ProjectFile[]): number {
  return files.reduce((sum, {text}) => sum + text.length, 0)
}

/** Two tabs' changes to one project together, unless they touch the same place. */
export function mergeProjects(
  base: Project | undefined,
  mine: Project,
  theirs: Project,
): Project | undefined {
  if (!base) return isSameFiles(mine.files, theirs.files) ? theirs : undefined
  // The sides are swapped to keep the order of this tab's files.
  const {files, clashes} = mergeFiles(base.files, theirs.files, mine.files)
  const name = mine.name === base.name ? theirs.name : mine.name
  return clashes.length === 0 && files.length > 0 ? {...mine, name, files} : undefined
}

/** Both changes together, in their order. A file in which they clash is theirs, and is named. */
export function mergeFiles(
  base: readonly ProjectFile[],
  mine: readonly ProjectFile[],
  theirs: readonly ProjectFile[],
): {files: ProjectFile[]; clashes: string[]} {
  const files: ProjectFile[] = []
  const clashes: string[] = []
  for (const name of new Set([...theirs, ...mine].map((file) => file.name))) {
    const textIn = (side: readonly ProjectFile[]) => side.find((file) => file.name === name)?.text
    const merged = mergeTexts(textIn(base), textIn(mine), textIn(theirs))
    if (merged === CONFLICT) clashes.push(name)
    const text = merged === CONFLICT ? textIn(theirs) : merged
    if (text !== undefined) files.push({name, text})
  }
  return {files, clashes}
}

/** A text is `undefined` where the file does not exist. */
function mergeTexts(
  base: string | undefined,
  mine: string | undefined,
  theirs: string | undefined,
): string | undefined | typeof CONFLICT {
  if (mine === base || mine === theirs) return theirs
  if (theirs === base) return mine
  if (base === undefined || mine === undefined || theirs === undefined) return CONFLICT

  const [a, b] = [changedRange(base, mine), changedRange(base, theirs)]
  const [first, second] = a.from < b.from ? [a, b] : [b, a]
  const between = base.slice(first.to, second.from)
  // Two changes to one line rarely make sense together.
  if (!between.includes('\n')) return CONFLICT
  return base.slice(0, first.from) + first.insert + between + second.insert + base.slice(second.to)
}
