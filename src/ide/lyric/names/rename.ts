import {readAll} from '../../../lyric/reader'
import type {Cursor} from '../../editor/help/cursor'
import type {Renaming} from '../../editor/help/rewrite/edits'
import type {Form} from '../forms'
import {isSymbol} from '../tokens'
import {builtIns} from './describe'
import {spotAt} from './look-up'
import type {Declaration, Source} from './source'

/** The name at the cursor. Throws, with the reason, if that cannot be renamed. */
export function nameToRename(cursor: Cursor): string {
  return findTarget(cursor).target.name
}

/** Throws, with the reason, if the new name is in use where the old one may be seen. */
export function rename(cursor: Cursor, newName: string): Renaming {
  if (!isSymbol(newName) || newName === '_') {
    throw new Error(
      'A name has no spaces, brackets, quotes or #, and does not start with a digit or a colon.',
    )
  }
  if (builtIns.some(({name}) => name === newName))
    throw new Error(`“${newName}” has a meaning of its own in Lyric. Choose another name.`)

  const {target, sources, within} = findTarget(cursor)
  const local = target.kind === 'local' ? target : undefined
  const renaming: Renaming = {files: [], count: 0}
  for (const source of local ? [local.source] : sources) {
    const symbols = mentionsIn(source).filter(
      ({from}) => !local || (within.from <= from && from < within.to),
    )
    const clash = symbols.find(({word}) => word === newName)
    if (clash) {
      const line = source.lines.lineAt(clash.from).number
      throw new Error(
        `“${newName}” already means something else at line ${line} of ${source.name}. Choose another name.`,
      )
    }
    const edits = symbols
      .filter(({word}) => word === target.name)
      .filter((symbol) => source.localsAt(symbol).find(({name}) => name === target.name) === local)
      .map(({from, to}) => ({from, to, insert: newName}))
    if (edits.length > 0) renaming.files.push({name: source.name, edits})
    renaming.count += edits.length
  }
  return renaming
}

/** `within` is the top-level form that has the cursor. */
function findTarget(cursor: Cursor): {target: Declaration; sources: Source[]; within: Form} {
  const {sources, source, path, visible} = spotAt(cursor)
  for (const {name, text} of sources) {
    try {
      readAll(text)
    } catch (error) {
      throw new Error(`${name} cannot be read. ${(error as Error).message}`, {cause: error})
    }
  }
  const form = path.at(-1)
  const isMention = form && mentionsIn(source).includes(form)
  const target = isMention ? visible.find(({name}) => name === form.word) : undefined
  if (!target || !('symbol' in target))
    throw new Error('To rename, put the cursor on a name that this program defines.')
  return {target, sources, within: path[0]!}
}

/** Quoted symbols are data, except those that name a service's functions. */
function mentionsIn({symbols}: Source): Form[] {
  const offered = symbols.flatMap((head) => {
    const {items} = head.parent!
    const option = items[0] === head ? items.findIndex(({word}) => word === ':interface') : -1
    const list = option < 0 ? undefined : items[option + 1]
    return list?.kind === 'quote' ? (list.items[0]?.items ?? []) : []
  })
  return [...symbols, ...offered].toSorted((a, b) => a.from - b.from)
}
