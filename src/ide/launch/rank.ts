import {defaultFilter} from 'cmdk'
import type {Entry} from './entry'

type Named = Pick<Entry, 'label' | 'kind' | 'detail'>

/** More rows than anyone reads would only make each key slower. */
const MOST_ROWS = 60

/** Before anything is typed, this many of a program's items stand above the commands. */
const MOST_LEADING_ITEMS = 8

/** Below this, cmdk's score means only that the letters occur somewhere, in order. */
const LEAST_SCORE = 0.1

/** The cost of cmdk's score grows with the square of a label's length. */
const ABBREVIATED = {labels: 200, characters: 40}

/** The entries that fit, best first. Of two that fit equally well, the earlier stays ahead. */
export function rank<Row extends Named>(entries: Row[], query: string): Row[] {
  const text = query.trim().toLowerCase()
  if (text === '') {
    const leading = entries.filter(({kind}) => kind === 'Program').slice(0, MOST_LEADING_ITEMS)
    return [...new Set([...leading, ...entries.slice(0, MOST_ROWS)])]
  }
  const words = text.split(/\s+/)
  const found = best(entries, (entry) => scoreWords(entry, text, words))
  return found.length > 0 ? found : abbreviatedBy(text, entries)
}

export function startsWith({label}: Named, query: string): boolean {
  const text = query.trim().toLowerCase()
  return text !== '' && label.toLowerCase().startsWith(text)
}

function best<Row>(entries: Row[], scoreOf: (entry: Row) => number): Row[] {
  return entries
    .map((entry) => ({entry, score: scoreOf(entry)}))
    .filter(({score}) => score >= LEAST_SCORE)
    .toSorted((a, b) => b.score - a.score)
    .slice(0, MOST_ROWS)
    .map(({entry}) => entry)
}

function scoreWords({label, kind, detail = ''}: Named, text: string, words: string[]): number {
  const name = label.toLowerCase()
  // A tab goes by its name alone, too.
  if (name === text || (kind === 'Command' && name === `show ${text}`)) return 5
  if (name.startsWith(text)) return 4
  if (name.includes(` ${text}`)) return 3
  if (words.every((word) => name.includes(word))) return 2
  const all = `${name} ${detail} ${kind}`.toLowerCase()
  return words.every((word) => all.includes(word)) ? 1 : 0
}

function abbreviatedBy<Row extends Named>(text: string, entries: Row[]): Row[] {
  const startOf = ({label}: Row) => label.slice(0, ABBREVIATED.characters)
  const candidates = entries
    .filter((entry) => hasInOrder(startOf(entry).toLowerCase(), text))
    .slice(0, ABBREVIATED.labels)
  // cmdk favours the first letters of words, but does not see the words in `waitForInput`.
  return best(candidates, (entry) =>
    defaultFilter(startOf(entry).replace(/(?<=[a-z])(?=[A-Z])/g, ' '), text),
  )
}

function hasInOrder(label: string, letters: string): boolean {
  let next = 0
  return [...letters].every((letter) => (next = label.indexOf(letter, next) + 1) > 0)
}
