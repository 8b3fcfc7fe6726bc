import {diffArrays} from 'diff'
import {keyText, literal} from '../runtime/format'
import {isPlainObject} from '../runtime/values'

/** A value that fits in this many characters is written on one line. */
const WIDTH = 50
const MOST_CHARACTERS = 200
const MOST_DEPTH = 8
const MOST_LINES_COMPARED = 5000
const MOST_LINES_SHOWN = 60
/** Comparing costs the square of this. */
const MOST_CHANGED_LINES = 200
const CONTEXT_LINES = 2

/** The lines in which two values differ, as in a `Problem`. Nothing if they are small, or utterly unlike. */
export function diffOf(expected: unknown, actual: unknown): string[] | undefined {
  const isText = typeof expected === 'string' && typeof actual === 'string'
  const [before = [], after = []] = [expected, actual].map((value) =>
    isText ? String(value).split('\n', MOST_LINES_COMPARED) : linesOf(value),
  )
  if (before.length < 2 || after.length < 2) return undefined
  const parts = diffArrays(before, after, {maxEditLength: MOST_CHANGED_LINES})
  if (!parts?.some(({added, removed}) => added || removed)) return undefined

  const lines = parts.flatMap(({value, added, removed}, index) => {
    if (added || removed) return value.map((line) => `${added ? '+' : '-'} ${line}`)
    const head = index === 0 ? 0 : CONTEXT_LINES
    const tail = index === parts.length - 1 ? 0 : CONTEXT_LINES
    const hidden = value.length - head - tail
    const kept = hidden > 1 ? value.toSpliced(head, hidden, `… ${hidden} equal lines`) : value
    return kept.map((line) => `  ${line}`)
  })
  const shown =
    lines.length > MOST_LINES_SHOWN ? [...lines.slice(0, MOST_LINES_SHOWN), '  …'] : lines
  return shown.map((line) =>
    line.length > MOST_CHARACTERS ? `${line.slice(0, MOST_CHARACTERS)}…` : line,
  )
}

/** A literal with a line for each part. Keys are sorted, because their order makes no difference. */
function linesOf(whole: unknown): string[] {
  const lines: string[] = []
  function write(value: unknown, depth: number, label: string): void {
    if (lines.length >= MOST_LINES_COMPARED) return
    const lead = '  '.repeat(depth) + label
    const end = depth > 0 ? ',' : ''
    const isArray = Array.isArray(value)
    const entries = isPlainObject(value)
      ? Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1))
      : undefined
    const inOneLine = literal(entries ? Object.fromEntries(entries) : value, MOST_CHARACTERS)
    const isShort = inOneLine.length <= (depth > 0 ? WIDTH : WIDTH / 2)
    if (isShort || depth >= MOST_DEPTH || !(isArray || entries)) {
      return void lines.push(lead + inOneLine + end)
    }
    lines.push(lead + (isArray ? '[' : '{'))
    if (isArray) for (const item of value.slice(0, MOST_LINES_COMPARED)) write(item, depth + 1, '')
    else for (const [key, item] of entries!) write(item, depth + 1, `${keyText(key)}: `)
    lines.push('  '.repeat(depth) + (isArray ? ']' : '}') + end)
  }
  write(whole, 0, '')
  return lines
}
