import stringWidth from 'string-width'
import type {Row} from './wrap'

export interface Window {
  write(text: string): unknown
  columns?: number
  rows?: number
}

const CSI = '\x1b['
const ERASE_ROW = `${CSI}2K`
/** From the second column, since tmux takes an erasure from the top corner as a page to keep. */
const ERASE_DOWN = `${ERASE_ROW}${CSI}C${CSI}J\r`
const [HIDE_CURSOR, SHOW_CURSOR] = [`${CSI}?25l`, `${CSI}?25h`]
const [NO_WRAP, WRAP] = [`${CSI}?7l`, `${CSI}?7h`]
/** Terminals that know these show all that is between them at once. */
const [HOLD_PICTURE, RELEASE_PICTURE] = [`${CSI}?2026h`, `${CSI}?2026l`]

/** The last rows of a terminal, redrawn in place under lines that scroll away as any output does. */
export class LiveArea {
  private rows: Row[] = []
  private drawnSize = ''

  constructor(private readonly window: Window) {}

  /** A terminal that does not know its size says 0. */
  get size(): {columns: number; height: number} {
    return {columns: this.window.columns || 80, height: this.window.rows || 24}
  }

  /** Both are painted already, and `rows` fit the window. With no rows, the cursor is left as usual. */
  draw(lines: string[], rows: Row[]): void {
    const size = Object.values(this.size).join()
    const isAfresh = lines.length > 0 || size !== this.drawnSize || rows.length === 0
    const old = isAfresh ? [] : this.rows
    const isSame = (row: Row, at: number) =>
      row.text === old[at]?.text && row.caret === old[at].caret
    if (lines.length === 0 && rows.length === this.rows.length && rows.every(isSame)) return

    let output = this.rows.length === 0 ? '' : this.toTop() + (isAfresh ? ERASE_DOWN : '')
    for (const line of lines) output += `${line}\r\n`
    if (rows.length > 0) output += redrawn(old, rows)
    this.rows = rows
    this.drawnSize = size
    const showsCursor = rows.length === 0 || caretRow(rows) >= 0
    this.window.write(
      HOLD_PICTURE + HIDE_CURSOR + output + (showsCursor ? SHOW_CURSOR : '') + RELEASE_PICTURE,
    )
  }

  /** A window that was narrowed has wrapped the rows above the cursor again. */
  private toTop(): string {
    const {rows, size} = this
    const at = caretRow(rows)
    if (at < 0) return '\r'
    const heightOf = ({text}: Row) => Math.ceil(stringWidth(text) / size.columns) || 1
    const above = rows.slice(0, at).reduce((sum, row) => sum + heightOf(row), 0)
    return `\r${move(above + Math.floor(rows[at]!.caret! / size.columns), 'A')}`
  }
}

/** From the top of the area to the caret, or else back to the top, which no resizing can move. */
function redrawn(old: Row[], rows: Row[]): string {
  const changes = rows.map(({text}, at) => (text === old[at]?.text ? '' : ERASE_ROW + text))
  const rest = old.length > rows.length ? `\r\n${ERASE_DOWN}${move(1, 'A')}` : '\r'
  const at = Math.max(0, caretRow(rows))
  const toCaret = move(rows.length - 1 - at, 'A') + move(rows[at]!.caret ?? 0, 'C')
  // A terminal that takes some emoji to be wider than we do must not wrap, and spoil the count.
  return NO_WRAP + changes.join('\r\n') + rest + toCaret + WRAP
}

function caretRow(rows: Row[]): number {
  return rows.findIndex(({caret}) => caret !== undefined)
}

function move(count: number, direction: 'A' | 'C'): string {
  return count > 0 ? CSI + count + direction : ''
}
