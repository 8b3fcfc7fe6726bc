import stringWidth from 'string-width'
import {charactersOf} from '../../../runtime/characters'
import {plainText, styledParts, withStyle, type TextStyle} from '../../../runtime/styled-text'
import {harmless} from '../../text/paint'

/** As in the page. */
const TAB_COLUMNS = 4

/** What fits the window's width. The `caret` is a column. */
export interface Row {
  text: string
  caret?: number
}

interface Cell {
  text: string
  width: number
  style: TextStyle
  hasCaret: boolean
}

/**
 * Breaks a text between words, as the page does. Each row has its own style marks.
 * @param caret An offset in the plain text. A text that is being edited breaks anywhere instead.
 */
export function wrap(text: string, columns: number, caret?: number): Row[] {
  const plain = plainText(text)
  if (caret === undefined && !/[\t\n]/.test(plain) && stringWidth(harmless(plain)) <= columns)
    return [{text}]

  const rows: Cell[][] = []
  let row: Cell[] = []
  let width = 0
  let isFull = false
  function endRow(keptCells = row.length): void {
    rows.push(row)
    row = row.splice(keptCells)
    width = widthOf(row)
    isFull = false
  }

  for (const cell of cellsOf(text, caret)) {
    const overflows = () => width > 0 && cell.width > 0 && (isFull || width + cell.width > columns)
    if (overflows() && caret === undefined && cell.text.startsWith(' ')) {
      // Spaces at the edge hang outside the window.
      isFull = true
      continue
    }
    if (overflows() && caret === undefined && !isFull)
      endRow(row.findLastIndex((own) => own.text === ' ') + 1 || row.length)
    if (overflows()) endRow()
    row.push(cell.text === '\n' ? {...cell, text: ''} : cell)
    width += cell.width
    if (cell.text === '\n') endRow()
  }
  return [...rows, row].map(rowOf)
}

function* cellsOf(text: string, caret: number | undefined): Generator<Cell> {
  let offset = 0
  let column = 0
  // The caret needs a place to stand at the end.
  for (const style of styledParts(caret === plainText(text).length ? `${text} ` : text)) {
    for (const character of charactersOf(harmless(style.text))) {
      const hasCaret = caret !== undefined && offset <= caret && caret < offset + character.length
      const shown =
        character === '\t' ? ' '.repeat(TAB_COLUMNS - (column % TAB_COLUMNS)) : character
      const width = stringWidth(shown)
      yield {text: shown, width, style, hasCaret}
      offset += character.length
      column = character === '\n' ? 0 : column + width
    }
  }
}

function rowOf(cells: Cell[]): Row {
  const caretAt = cells.findIndex(({hasCaret}) => hasCaret)
  const text = cells.map(marked).join('')
  return caretAt < 0 ? {text} : {text, caret: widthOf(cells.slice(0, caretAt))}
}

function marked({text, style}: Cell): string {
  return (['color', 'background', 'bold'] as const).reduce(
    (inner, name) => (style[name] === undefined ? inner : withStyle(name, style[name], inner)),
    text,
  )
}

function widthOf(cells: Cell[]): number {
  return cells.reduce((sum, {width}) => sum + width, 0)
}
