import {distance} from 'fastest-levenshtein'

/** The names that `name` is most likely a slip for. There are several only if they are equally likely. */
export function nearest(name: string, candidates: Iterable<string>): string[] {
  let best: string[] = []
  let least = name.length < 3 ? 0.5 : name.length < 6 ? 1 : 2
  for (const candidate of new Set(candidates)) {
    if (candidate === name || Math.abs(candidate.length - name.length) > 2) continue
    const slips = slipsBetween(name.toLowerCase(), candidate.toLowerCase())
    if (slips > least) continue
    best = slips < least ? [candidate] : [...best, candidate]
    least = slips
  }
  return best
}

function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b)
  if (edits !== 2 || a.length !== b.length) return edits
  // Two letters that have changed places are one slip.
  let at = 0
  while (a[at] === b[at]) at++
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2
}
