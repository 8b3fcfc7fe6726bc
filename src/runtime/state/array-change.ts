/** `items.slice(from, to)` has taken the place of `known.slice(from, knownTo)`, and the rest is shared. */
export interface Span {
  from: number
  to: number
  knownTo: number
}

interface Memo {
  /** V8 reads a frozen array several times slower, so comparisons go through this plain copy. */
  copy?: unknown[]
  /** How the array differs from the one before it, which is named by its memo's `id`. */
  change?: {knownId: number; span: Span}
  id: number
}

/** Below this, comparing again is cheaper than remembering. */
const LARGE = 500

const memos = new WeakMap<readonly unknown[], Memo>()
let lastId = 0

/** Where `items` differs from the frozen array `known`. */
export function changedSpan(items: readonly unknown[], known: readonly unknown[]): Span {
  const change = items.length < LARGE ? undefined : memos.get(items)?.change
  return change && change.knownId === memos.get(known)?.id ? change.span : compare(items, known)
}

/**
 * The same, for an array that is frozen before anything can change it, or else discarded. The type check and the saver then get their
 * answer without another pass, so a change to a large array costs one scan in all.
 */
export function rememberSpan(items: readonly unknown[], known: readonly unknown[]): Span {
  if (items.length < LARGE) return compare(items, known)
  const before = memos.get(known) ?? {id: ++lastId}
  const copy = before.copy ?? [...known]
  const span = compare(items, copy)

  // The copy moves on to the new array, and only its changed end is written again.
  copy.length = items.length
  const end = span.to === span.knownTo ? span.to : items.length
  for (let index = span.from; index < end; index++) copy[index] = items[index]
  memos.set(known, {...before, copy: undefined})
  memos.set(items, {id: ++lastId, copy, change: {knownId: before.id, span}})
  return span
}

function compare(items: readonly unknown[], known: readonly unknown[]): Span {
  const most = Math.min(items.length, known.length)
  let from = 0
  while (from < most && Object.is(items[from], known[from])) from++
  let to = items.length
  let knownTo = known.length
  while (to > from && knownTo > from && Object.is(items[to - 1], known[knownTo - 1])) {
    to--
    knownTo--
  }
  return {from, to, knownTo}
}
