import type {FieldView, FormView} from '../../runtime/asking/form'
import {keyDown, type InputEvent} from '../../runtime/events'
import {plainText} from '../../runtime/styled-text'
import {LineEditor} from './terminal/line-editor'

const STEPS: Record<string, number> = {Tab: 1, ArrowDown: 1, 'Shift+Tab': -1, ArrowUp: -1}

/** The focus and the caret of a form. Its methods give what the program should be told, if anything. */
export class FormEditor {
  focus = 0
  /** Unset on a field that is not typed into. */
  line?: LineEditor

  constructor(public form: FormView) {
    this.moveTo(0)
  }

  get field(): FieldView | undefined {
    return this.form.fields[this.focus]
  }

  get isOnLast(): boolean {
    return this.focus >= this.form.fields.length - 1
  }

  follow(form: FormView): void {
    const wasRefused = form.refusals > this.form.refusals
    this.form = form
    if (wasRefused) this.moveTo(form.fields.findIndex(({problem}) => problem !== undefined))
  }

  insert(text: string): InputEvent | undefined {
    this.line?.insert(text)
    return this.change(this.line?.text)
  }

  press(key: string): InputEvent | undefined {
    const {field, line} = this
    if (key === 'Escape') return keyDown(key)
    if (key === 'Enter' && this.isOnLast) return {eventType: 'formSubmission'}
    if (!field) return undefined
    if (key === 'Alt+Enter' && field.kind === 'text') return this.insert('\n')
    const step = key === 'Enter' ? 1 : STEPS[key]
    if (step) {
      this.moveTo(this.focus + step)
      return undefined
    }
    line?.press(key)
    return this.change(line ? line.text : picked(field, key))
  }

  private moveTo(index: number): void {
    const {length} = this.form.fields
    this.focus = (index + length) % length || 0
    const {field} = this
    const isTyped = field && field.kind !== 'checkbox' && field.kind !== 'choice'
    this.line = isTyped ? new LineEditor(plainText(String(field.content))) : undefined
  }

  private change(value: string | boolean | undefined): InputEvent | undefined {
    const {field} = this
    if (!field || value === undefined || value === field.content) return undefined
    return {eventType: 'formFieldChange', label: field.label, value}
  }
}

/** What a key makes of a checkbox or a choice. A letter goes to the next option that starts with it. */
function picked({content, options = []}: FieldView, key: string): string | boolean | undefined {
  if (typeof content === 'boolean') return {' ': !content, y: true, n: false}[key]
  const at = options.indexOf(content)
  const others = [...options.slice(at + 1), ...options.slice(0, Math.max(0, at))]
  if (key === 'ArrowLeft') return others.at(-1)
  if (key === 'ArrowRight' || key === ' ') return others[0]
  return others.find((label) => label.slice(0, key.length).toLowerCase() === key.toLowerCase())
}
