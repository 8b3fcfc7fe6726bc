import {diffArrays, diffChars} from 'diff'
import {changedRange} from '../../../../runtime/changed-range'

export interface Edit {
  from: number
  to: number
  insert: string
}

export interface Renaming {
  /** The files that change. */
  files: {name: string; edits: Edit[]}[]
  count: number
}

/** The page applies the edits in one task, which must stay short. */
const MOST_EDITS = 400
const MOST_CHANGED_TOKENS = 2000
const LONGEST_GAP = 200
/** All but the spaces, quotes and punctuation that formatting adds and removes. */
const TOKEN = /[\p{ID_Continue}$]+|[^\s;,'"()\\]/gu

/** `edits` are in order and do not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  const parts = edits.map(({from, insert}, n) => text.slice(edits[n - 1]?.to ?? 0, from) + insert)
  return parts.join('') + text.slice(edits.at(-1)?.to ?? 0)
}

/** Edits from a text to its formatted form, small enough to leave the cursor by its own token. */
export function editsBetween(before: string, after: string): Edit[] {
  const [old, fresh] = [before, after].map((text) => [...text.matchAll(TOKEN)])
  const words = (tokens: RegExpExecArray[]) => tokens.map(([word]) => word)
  const runs = diffArrays(words(old!), words(fresh!), {maxEditLength: MOST_CHANGED_TOKENS})
  if (!runs) return [changedRange(before, after)]

  const edits: Edit[] = []
  let [oldIndex, freshIndex, oldEnd, freshEnd] = [0, 0, 0, 0]
  const closeGap = (oldStart: number, freshStart: number) =>
    edits.push(
      ...gapEdits(before.slice(oldEnd, oldStart), after.slice(freshEnd, freshStart), oldEnd),
    )
  for (const {added, removed, count} of runs) {
    if (added) freshIndex += count
    else if (removed) oldIndex += count
    else {
      for (let n = 0; n < count; n++) {
        const [was, is] = [old![oldIndex++]!, fresh![freshIndex++]!]
        closeGap(was.index, is.index)
        oldEnd = was.index + was[0].length
        freshEnd = is.index + is[0].length
      }
    }
  }
  closeGap(before.length, after.length)
  return edits
}

/** Joins neighbours when there are very many, but never across `cursor`. */
export function fewerEdits(text: string, edits: Edit[], cursor: number): Edit[] {
  const size = Math.ceil(edits.length / MOST_EDITS)
  const groups: Edit[][] = []
  for (const edit of edits) {
    const group = groups.at(-1)
    const spansCursor = group && group[0]!.from <= cursor && cursor <= edit.to
    if (group && group.length < size && !spansCursor) group.push(edit)
    else groups.push([edit])
  }
  return groups.map((group) => {
    const {from} = group[0]!
    const {to} = group.at(-1)!
    const moved = group.map((edit) => ({...edit, from: edit.from - from, to: edit.to - from}))
    return {from, to, insert: applyEdits(text.slice(from, to), moved)}
  })
}

function gapEdits(before: string, after: string, start: number): Edit[] {
  if (before === after) return []
  const isPlain = before.length + after.length > LONGEST_GAP || (before + after).trim() === ''
  if (isPlain) {
    const {from, to, insert} = changedRange(before, after)
    return [{from: start + from, to: start + to, insert}]
  }
  const edits: Edit[] = []
  let at = start
  for (const {added, removed, value} of diffChars(before, after)) {
    const to = added ? at : at + value.length
    const last = edits.at(-1)
    if (added && last?.to === at) last.insert += value
    else if (added || removed) edits.push({from: at, to, insert: added ? value : ''})
    at = to
  }
  return edits
}
