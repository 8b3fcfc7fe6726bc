// A prompt, a menu or a form as the rows of a terminal.
import stringWidth from 'string-width'
import type {FieldView} from '../../runtime/asking/form'
import type {MenuView} from '../../runtime/asking/menu'
import {withCommas} from '../../runtime/limits'
import {plainText} from '../../runtime/styled-text'
import type {Paint} from '../text/paint'
import type {FormEditor} from './form-editor'
import type {LineEditor} from './terminal/line-editor'
import {wrap, type Row} from './terminal/wrap'

/** If it is too tall, `body` scrolls to keep its row number `focus` in sight. */
export interface QuestionRows {
  head: Row[]
  body: Row[]
  focus: number
  foot: Row[]
}

interface Look {
  /** Stands before the first row, and the others are indented as far. */
  lead?: string
  caret?: number
  style?: Parameters<Paint['style']>[0]
}

/** Wraps and paints a text. */
export type Pen = (text: string, look?: Look) => Row[]

export function penFor(paint: Paint, columns: number): Pen {
  return (text, {lead = '', caret, style} = {}) => {
    const indent = stringWidth(paint.line(lead))
    return wrap(text, Math.max(2, columns - indent), caret).map((row, at) => {
      const painted = (at === 0 ? paint.line(lead) : ' '.repeat(indent)) + paint.text(row.text)
      return {
        text: style ? paint.style(style, painted) : painted,
        caret: row.caret === undefined ? undefined : row.caret + indent,
      }
    })
  }
}

export function promptRows(label: string, line: LineEditor | undefined, pen: Pen): QuestionRows {
  const body = pen(line?.text ?? '', {lead: '> ', caret: line?.caret ?? 0})
  return {head: label ? pen(label) : [], body, focus: caretRow(body), foot: []}
}

export function menuRows(menu: MenuView, pen: Pen): QuestionRows {
  const {prompt, typed, options, selected, total} = menu
  const heading = prompt && typed ? `${prompt} ${typed}` : prompt + typed
  const items = options.map(({label}, at) =>
    pen(label, at === selected ? {lead: '> ', style: 'bold'} : {lead: '  '}),
  )
  const note =
    total === 0
      ? 'Nothing matches. Backspace or Escape shows more.'
      : total > options.length
        ? `There are ${withCommas(total)}. Type to narrow them down.`
        : 'Choose with ↑ ↓ and Enter, or by typing.'
  return {
    head: heading ? pen(heading) : [],
    body: items.flat(),
    focus: items.slice(0, selected).flat().length,
    foot: pen(note, {style: 'dim'}),
  }
}

export function formRows(editor: FormEditor, columns: number, pen: Pen): QuestionRows {
  const {form, focus, line} = editor
  const labels = form.fields.map(({label}) => plainText(label).replace(/\s+/g, ' '))
  const labelWidth = Math.max(0, ...labels.map((label) => stringWidth(label)))
  const isStacked = labelWidth > columns / 2
  const indent = ' '.repeat(isStacked ? 4 : labelWidth + 4)

  const items = form.fields.map((field, at) => {
    const label = labels[at]!
    const mark = at === focus ? '> ' : '  '
    const lead = isStacked ? indent : mark + label + indent.slice(2 + stringWidth(label))
    const own = at === focus ? line : undefined
    return [
      ...(isStacked ? pen(label, {lead: mark}) : []),
      ...pen(own?.text ?? contentText(field), {lead, caret: own?.caret}),
      ...(field.problem ? pen(field.problem, {lead: indent, style: 'yellow'}) : []),
    ]
  })
  return {
    head: [],
    body: items.flat(),
    focus: items.slice(0, focus).flat().length + caretRow(items[focus] ?? []),
    foot: pen(formKeys(editor), {style: 'dim'}),
  }
}

const FIELD_KEYS: Partial<Record<FieldView['kind'], string>> = {
  checkbox: 'Space: tick',
  choice: '← →: choose',
  date: 'As in 2030-12-31',
  text: 'Alt+Enter: new line',
}

function formKeys({form, field, isOnLast}: FormEditor): string {
  const keys = [
    field && FIELD_KEYS[field.kind],
    isOnLast ? `Enter: ${form.submit}` : 'Enter: next',
    form.fields.length > 1 && '↑ ↓: move',
    form.cancel !== undefined && `Esc: ${form.cancel}`,
  ]
  return plainText(keys.filter(Boolean).join(' · '))
}

function contentText({kind, content}: FieldView): string {
  if (typeof content === 'boolean') return content ? '[x]' : '[ ]'
  return kind === 'choice' ? `‹ ${content} ›` : content
}

function caretRow(rows: Row[]): number {
  return Math.max(
    0,
    rows.findIndex(({caret}) => caret !== undefined),
  )
}
