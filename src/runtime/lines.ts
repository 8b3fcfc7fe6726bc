import {asText} from './format'
import {LIMITS, withCommas} from './limits'

const LINE_BREAK = /\r\n?|\n/
const LINE_CUT = `… [cut: a line has at most ${withCommas(LIMITS.lineCharacters)} characters]`
const DISPLAY_CUT = `… [cut: the display has at most ${withCommas(LIMITS.displayLines)} lines]`

/** The first `most` lines that `value` takes on the screen. */
export function linesOf(value: unknown, most?: number): string[] {
  return asText(value).split(LINE_BREAK, most).map(cutLine)
}

/** The lines of a display that shows `values` one below the other. */
export function displayLines(values: readonly unknown[]): string[] {
  const lines: string[] = []
  for (const value of values) {
    lines.push(...linesOf(value, LIMITS.displayLines + 1 - lines.length))
    if (lines.length > LIMITS.displayLines) return lines.with(-1, DISPLAY_CUT)
  }
  return lines
}

function cutLine(line: string): string {
  if (line.length <= LIMITS.lineCharacters) return line
  return line.slice(0, LIMITS.lineCharacters).replace(/[\ud800-\udbff]$/, '') + LINE_CUT
}
