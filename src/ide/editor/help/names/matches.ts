import type {Help} from './help'

export interface Suggestions {
  options: Help[]
  /** There were more, so a longer start of the name needs a new answer. */
  isCut: boolean
}

/** The page filters and sorts the list again at each key, so it must be short. */
const MOST_OPTIONS = 100

/** @param helpFor Is called only for those that are going to be shown. */
export function bestMatches<Named extends {name: string}>(
  candidates: Named[],
  typed: string,
  helpFor: (named: Named) => Help,
): Suggestions {
  const start = typed.toLowerCase()
  const starts = ({name}: Named) => name.toLowerCase().startsWith(start)
  const matches = [
    ...candidates.filter(({name}) => name === typed),
    ...candidates.filter((named) => named.name !== typed && starts(named)),
    ...candidates.filter((named) => !starts(named) && hasInOrder(start, named.name.toLowerCase())),
  ]
  return {
    options: matches.slice(0, MOST_OPTIONS).map(helpFor),
    isCut: matches.length > MOST_OPTIONS,
  }
}

export function firstOfEachName<Named extends {name: string}>(groups: Named[][]): Named[] {
  const seen = new Set<string>()
  return groups.flat().filter(({name}) => !seen.has(name) && seen.add(name))
}

function hasInOrder(letters: string, name: string): boolean {
  let from = 0
  return [...letters].every((letter) => (from = name.indexOf(letter, from) + 1) > 0)
}
