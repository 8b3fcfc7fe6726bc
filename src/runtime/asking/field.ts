import {LABEL} from '../format'
import type {AnyFunction} from '../values'
import type {FIELD_KINDS} from '../wait'
import {readNumber} from './typed-number'

/** What a field holds as the player sees it. */
export type Content = string | boolean

export type Reading = {value: unknown} | {problem: string}

export interface Option {
  label: string
  value: unknown
}

export interface FieldRules {
  options?: Option[]
  min?: number
  max?: number
  /** Gives text that says what is wrong with a value, if anything is. */
  check?: AnyFunction
}

/** The description of one field of a form. */
export class Field {
  constructor(
    readonly kind: (typeof FIELD_KINDS)[number],
    readonly initial: Content,
    readonly receive?: AnyFunction,
    readonly rules: FieldRules = {},
  ) {}

  /** The value that the program gets for `content`, or why there is none. */
  read(content: Content): Reading {
    const reading = this.parse(content)
    const problem = 'value' in reading ? this.rules.check?.(reading.value) : undefined
    return typeof problem === 'string' && problem !== '' ? {problem} : reading
  }

  private parse(content: Content): Reading {
    const {options = [], min = -Infinity, max = Infinity} = this.rules
    if (this.kind === 'checkbox') return {value: content === true}
    const text = String(content)
    if (this.kind === 'date')
      return text === '' || isDate(text) ? {value: text} : {problem: 'Type a whole date, or none.'}
    if (this.kind === 'choice')
      return options.find(({label}) => label === text) ?? {problem: 'Choose one of the options.'}
    if (this.kind !== 'number') return {value: text}

    const reading = readNumber(text)
    if ('problem' in reading) return reading
    if (reading.value < min) return {problem: `It must be at least ${min}.`}
    return reading.value > max ? {problem: `It must be at most ${max}.`} : reading
  }

  [LABEL](): string {
    return `a ${this.kind} field`
  }
}

/** Whether it is a day of the calendar, written as `2030-12-31`. */
export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text
}
