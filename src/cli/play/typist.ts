import type {Frame} from '../../engine/play/events'
import {keyDown, keyUp, type InputEvent} from '../../runtime/events'
import {FormEditor} from './form-editor'
import {HeldKeys} from './held-keys'
import {isCharacter, isForProgram} from './terminal/key-decoder'
import {LineEditor} from './terminal/line-editor'

const MOST_HISTORY = 500

interface Stroke {
  key: string
  isPasted: boolean
  /** It came as part of an answer, so it waits out a pause that would drop a key of a game. */
  isPatient: boolean
}

/**
 * Takes keys to a prompt, a form or the program. Where a key belongs depends on what the one before
 * it did, so each waits for the frame that shows that.
 */
export class Typist {
  line?: LineEditor
  form?: FormEditor

  private readonly held = new HeldKeys((key) => this.send(keyUp(key)))
  private readonly history: string[] = []
  private strokes: Stroke[] = []
  private frame?: Frame
  private isPasting = false
  private sent = 0
  private lastTyped = 0

  constructor(private readonly onInput: (event: InputEvent) => void) {}

  /** Whether keys are waiting for nothing but the next frame. */
  get isHeldUp(): boolean {
    return this.strokes.length > 0 && !this.isSettled
  }

  type(keys: string[]): void {
    const {frame} = this
    const isAsked = !frame || Boolean(frame.prompt ?? frame.form ?? frame.menu)
    for (const key of keys) {
      const isPasted = this.isPasting
      if (key.startsWith('Paste')) this.isPasting = key === 'PasteStart'
      else this.strokes.push({key, isPasted, isPatient: isPasted || isAsked})
    }
    this.handOver()
  }

  follow(frame: Frame): void {
    this.frame = frame
    if (!this.isSettled) return
    const {prompt, form} = frame
    this.line = prompt && (this.line ?? new LineEditor(prompt.typed, this.history))
    if (form && this.form && form.number === this.form.form.number) this.form.follow(form)
    else this.form = form && new FormEditor(form)
    this.handOver()
  }

  private get isSettled(): boolean {
    return this.frame !== undefined && this.frame.inputsTaken >= this.lastTyped
  }

  private handOver(): void {
    while (this.strokes.length > 0 && this.isSettled) {
      const {phase, waitingFor = 'time'} = this.frame!
      if (this.strokes[0]!.isPatient && phase === 'running' && waitingFor === 'time') return
      const text = this.takeText()
      if (text === '') this.press(this.strokes.shift()!.key)
      else if (this.form) this.send(this.form.insert(text))
      else this.line?.insert(text)
    }
  }

  /** The keys at the front that just go into a field, taken together so that a paste is quick. */
  private takeText(): string {
    if (!(this.line ?? this.form?.line)) return ''
    const takesLines = this.form?.field?.kind === 'text'
    let text = ''
    let count = 0
    for (const {key, isPasted} of this.strokes) {
      if (isCharacter(key)) text += key
      else if (key === 'Tab' && isPasted) text += '\t'
      else if (key === 'Enter' && isPasted && takesLines) text += '\n'
      else break
      count++
    }
    this.strokes = this.strokes.slice(count)
    return text
  }

  private press(key: string): void {
    const {line, form} = this
    if (form) return this.send(form.press(key))
    if (line) return key === 'Enter' ? this.answer(line.text) : line.press(key)
    if (!isForProgram(key)) return
    this.held.press(key)
    this.send(keyDown(key))
  }

  private answer(text: string): void {
    const {history} = this
    if (text !== '' && text !== history.at(-1) && history.push(text) > MOST_HISTORY) history.shift()
    this.line = undefined
    this.send({eventType: 'line', text})
  }

  private send(event: InputEvent | undefined): void {
    if (!event) return
    this.sent++
    if (event.eventType !== 'keyUp') this.lastTyped = this.sent
    this.onInput(event)
  }
}
