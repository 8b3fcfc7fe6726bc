import type {Cursor} from '../../editor/help/cursor'
import type {Found, Help, Outline} from '../../editor/help/names/help'
import {bestMatches, firstOfEachName, type Suggestions} from '../../editor/help/names/matches'
import type {ProjectFile} from '../../../storage/project-source'
import {formsAt, headOf, type Form} from '../forms'
import {isSymbol, wordAtEnd} from '../tokens'
import {builtIns, describe} from './describe'
import {sourcesOf, type Declaration, type Source} from './source'

type Named = Declaration | Help

export interface Spot {
  sources: Source[]
  source: Source
  /** The forms around the cursor, from the outermost in. */
  path: Form[]
  /** Each name that can stand there, with the meaning that it has. Nearer ones come first. */
  visible: Named[]
}

export function spotAt({files, file, at, names = []}: Cursor): Spot {
  const sources = sourcesOf(files)
  const source = sources.find(({name}) => name === file)!
  const path = formsAt(source.top, at)
  const visible = firstOfEachName<Named>([
    source.localsAt(path.at(-1)),
    [source, ...sources.toReversed()].flatMap(({definitions}) => [...definitions.values()]),
    builtIns,
    names.map((name) => ({name, kind: 'local', usage: name})),
  ])
  return {sources, source, path, visible}
}

/** What the symbol that touches the cursor means there. */
export function lookUp(cursor: Cursor): Found | undefined {
  const {path, visible} = spotAt(cursor)
  const form = path.at(-1)
  const named = visible.find(({name}) => name === form?.word)
  return form && named && {from: form.from, to: form.to, help: helpFor(named)}
}

/** @param isAsked Whether the user asked for the list, and so wants it even where it is a long shot. */
export function suggest(cursor: Cursor, isAsked: boolean): Suggestions {
  const {source, path, visible} = spotAt(cursor)
  const form = path.at(-1)
  const typed = wordAtEnd(source.text.slice(0, cursor.at))
  const isWanted =
    form?.kind === 'symbol'
      ? isAsked || (isSymbol(typed) && !source.binders.has(form))
      : isAsked && typed === '' && form?.kind !== 'string'
  return bestMatches(isWanted ? visible : [], typed, helpFor)
}

/** Every definition and test, in the order of their text. */
export function outline(files: ProjectFile[]): Outline {
  return sourcesOf(files).flatMap(({name: file, text, top, lines, definitions}) => {
    const tests = top.items.flatMap((form) => {
      const title = headOf(form) === 'deftest' ? form.items[1] : undefined
      if (!title) return []
      return {name: `test ${title.word ?? text.slice(title.from + 1, title.to - 1)}`, symbol: title}
    })
    return [...definitions.values(), ...tests]
      .toSorted((a, b) => a.symbol.from - b.symbol.from)
      .map(({name, symbol}) => {
        const {number, from} = lines.lineAt(symbol.from)
        return {name, location: {file, line: number, column: symbol.from - from}}
      })
  })
}

function helpFor(named: Named): Help {
  return 'symbol' in named ? describe(named) : named
}
