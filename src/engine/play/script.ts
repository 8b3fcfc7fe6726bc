// Input that was written beforehand. `docs/terminal.md` says how it answers each kind of wait.
import type {FieldView, FormView} from '../../runtime/asking/form'
import type {MenuView} from '../../runtime/asking/menu'
import {VerseError} from '../../runtime/errors'
import {keyDown, keyUp, type InputEvent} from '../../runtime/events'
import type {Scheduler} from '../../runtime/scheduler'
import {plainText} from '../../runtime/styled-text'
import {typeInto} from '../../runtime/typing'
import type {Wait} from '../../runtime/wait'

export interface ScriptPart {
  keys: string[]
  isLast: boolean
}

export interface ScriptStatus {
  /** Once this is the number of parts that were sent, the program could use another. */
  partsUsed: number
  /** The label of the field that the next line is for. */
  field?: string
  /** Why the script cannot take the program any further. */
  problem?: string
}

const YES = /^(y|yes|true|on|x|1)$/i
const NO = /^(n|no|false|off|0)$/i

class RanOut extends VerseError {}

/** Hands keys to a program only when it waits for them, so that none is lost however early it came. */
export class Script {
  /** Whether it answered the last wait, and so may have an answer to the next. */
  isUnderWay = false

  private keys: string[] = []
  private at = 0
  private parts = 0
  private partsUsed = 0
  private isWhole = false
  private field?: string
  private problem?: string
  /** How many fields have been answered, by the number of the form. */
  private readonly answered = new Map<number | undefined, number>()
  /** A key that a frame is to see as held. */
  private held?: {key: string; during: Wait}
  private isInMenuLine = false
  private hasGivenLine = false

  get status(): ScriptStatus {
    return {partsUsed: this.partsUsed, field: this.field, problem: this.problem}
  }

  add({keys, isLast}: ScriptPart): void {
    this.keys = this.keys.slice(this.at).concat(keys)
    this.at = 0
    this.parts++
    this.isWhole = isLast
  }

  /** Adds to `inputs` what the program waits for. Returns whether there is any news. */
  answer(scheduler: Scheduler, inputs: unknown[]): boolean {
    const {partsUsed} = this
    this.field = undefined
    try {
      inputs.push(...this.eventsFor(scheduler))
    } catch (error) {
      if (!(error instanceof VerseError)) throw error
      if (!(error instanceof RanOut && hasTimeLimit(scheduler))) this.problem = error.message
    }
    this.isUnderWay = inputs.length > 0
    return this.isUnderWay || this.problem !== undefined || this.partsUsed !== partsUsed
  }

  private eventsFor({main, stage: {controls}, waiting, nextDeadline}: Scheduler): InputEvent[] {
    if (!waiting || waiting.kind === 'message' || waiting.kind === 'service') return []
    const {held} = this
    if (held?.during === waiting) return []
    this.held = undefined
    if (held) return [keyUp(held.key)]

    if (waiting.form) return this.fillIn(waiting.form)
    if (waiting.menu) return this.pickFrom(waiting.menu)
    if (waiting.prompt) {
      const text = this.takeLine(`a line${about(waiting.prompt.label)}`)
      return text === undefined ? [] : [{eventType: 'line', text}]
    }

    // A program may get to its end by timers alone while another process listens for keys.
    const isEndless =
      waiting.until === undefined && (waiting === main.waiting || nextDeadline === Infinity)
    const wantsKey = waiting.events?.some((type) => type.startsWith('key'))
    if (!wantsKey && !controls.isListening) {
      if (!isEndless) return []
      throw new VerseError('The program waits for the pointer, and the input has only keys.')
    }
    if (!wantsKey && this.isLineNext) return []
    const key = this.takeKey(isEndless ? (waiting.kind === 'space' ? 'Space' : 'a key') : undefined)
    if (key === undefined) return []
    if (wantsKey) return [keyDown(key), keyUp(key)]
    this.held = {key, during: waiting}
    return [keyDown(key)]
  }

  /** A program that takes lines, and only glances at the keys meanwhile, must not eat into the next. */
  private get isLineNext(): boolean {
    const {keys, at} = this
    if (!this.hasGivenLine || at === keys.length || /^(Escape|Arrow)/.test(keys[at]!)) return false
    if (keys.includes('Enter', at)) return true
    this.runDry(undefined)
    return !this.isWhole
  }

  private pickFrom({prompt, typed, total}: MenuView): InputEvent[] {
    const isLastLineOpen = this.isInMenuLine && this.isWhole && this.at === this.keys.length
    const key = isLastLineOpen ? 'Enter' : this.takeKey(`a choice${about(prompt)}`)
    if (key === undefined) return []
    if (key === 'Enter' && total === 0)
      throw new VerseError(`The input has “${typed}”, but no option${about(prompt)} matches that.`)
    this.isInMenuLine = key !== 'Enter' && key !== 'Escape'
    return [keyDown(key), keyUp(key)]
  }

  private fillIn({fields, refusals, cancel, number}: FormView): InputEvent[] {
    const refused = refusals > 0 && fields.find(({problem}) => problem !== undefined)
    if (refused) throw refusal(refused, String(refused.content), refused.problem!)

    const index = this.answered.get(number) ?? 0
    const field = fields[index]
    this.answered.delete(number)
    if (!field) return [{eventType: 'formSubmission'}]
    if (this.keys[this.at] === 'Escape' && cancel !== undefined) {
      this.at++
      return [keyDown('Escape'), keyUp('Escape')]
    }
    this.field = field.label
    const line = this.takeLine(`a line${about(field.label)}`)
    this.answered.set(number, line === undefined ? index : index + 1)
    if (line === undefined) return []
    const value = line === '' ? field.content : contentFor(field, line)
    return [{eventType: 'formFieldChange', label: field.label, value}]
  }

  /** @param need What the program cannot go on without, if anything. */
  private takeKey(need: string | undefined): string | undefined {
    return this.at < this.keys.length ? this.keys[this.at++] : this.runDry(need)
  }

  private takeLine(need: string): string | undefined {
    const {keys, at} = this
    const enter = keys.indexOf('Enter', at)
    if (enter < 0 && !(this.isWhole && at < keys.length)) return this.runDry(need)
    this.hasGivenLine = true
    this.at = enter < 0 ? keys.length : enter + 1
    return keys.slice(at, enter < 0 ? undefined : enter).reduce(typeInto, '')
  }

  private runDry(need: string | undefined): undefined {
    if (this.isWhole && need)
      throw new RanOut(`The input ran out while the program was waiting for ${need}.`)
    this.partsUsed = this.parts
    return undefined
  }
}

/** Whether `run` has left a question to another process, and will wait only so long for word of it. */
function hasTimeLimit({main: {waiting}}: Scheduler): boolean {
  return waiting?.pick !== undefined && (waiting.until ?? Infinity) < Infinity
}

function contentFor(field: FieldView, line: string): string | boolean {
  const {kind, options = []} = field
  const word = line.trim()
  if (kind === 'checkbox') {
    if (YES.test(word) || NO.test(word)) return YES.test(word)
    throw refusal(field, line, 'Answer yes or no.')
  }
  if (kind !== 'choice' || options.includes(line)) return line
  const option = options.find((label) => plainText(label).toLowerCase() === word.toLowerCase())
  if (option !== undefined) return option
  throw refusal(field, line, `Choose one of: ${options.join(', ')}.`)
}

function refusal({label}: FieldView, answer: string, reason: string): VerseError {
  return new VerseError(`The form does not take “${answer}”${about(label)}. ${reason}`)
}

function about(label: string): string {
  const words = plainText(label).replace(/\s+/g, ' ').trim()
  return words && ` for “${words}”`
}
