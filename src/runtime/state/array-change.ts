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
  const span = compare(items, copy, sharedStart(items, copy))

  // The copy moves on to the new array, and only its changed end is written again.
  const end = span.to === span.knownTo ? span.to : items.length
  for (let index = span.from; index < end; index++) copy[index] = items[index]
  if (copy.length > items.length) copy.length = items.length
  memos.set(known, {...before, copy: undefined})
  memos.set(items, {id: ++lastId, copy, change: {knownId: before.id, span}})
  return span
}

/**
 * The hot loop, apart from `compare` so that V8 sees only plain arrays in it. It is for lists of
 * records, and leaves lists of numbers to `compare`: `===` is quicker, but cannot tell 0 from -0.
 */
function sharedStart(a: readonly unknown[], b: readonly unknown[]): number {
  if (typeof a[0] !== 'object') return 0
  const last = Math.min(a.length, b.length) - 4
  let at = 0
  while (
    at <= last &&
    a[at] === b[at] &&
    a[at + 1] === b[at + 1] &&
    a[at + 2] === b[at + 2] &&
    a[at + 3] === b[at + 3]
  )
    at += 4
  return at
}

function compare(items: readonly unknown[], known: readonly unknown[], from = 0): Span {
  const most = Math.min(items.length, known.length)
  while (from < most && Object.is(items[from], known[from])) from++
  let to = items.length
  let knownTo = known.length
  while (to > from && knownTo > from && Object.is(items[to - 1], known[knownTo - 1])) {
    to--
    knownTo--
  }
  return {from, to, knownTo}
}
