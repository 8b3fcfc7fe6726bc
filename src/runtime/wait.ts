import type {FormView} from './asking/form'
import type {MenuView} from './asking/menu'
import type {InputEvent} from './events'
import type {Process} from './process'
import type {Picker} from './processes/mailbox'
import type {Dictionary} from './values'

export type View = (state: unknown) => unknown

/** Completes "It waits for …". A function makes the words only if someone reads them. */
export type About = string | (() => string)

/** The question of `waitForInput`, and what keys have typed into its answer. */
export interface Prompt {
  label: string
  typed: string
}

/** `event` is any wait that animation frames end, `input` one that only the player does, and `message` one that only another process does. `service` is that of a run in which nothing is left but to answer a REPL or the launch bar. */
export const WAIT_KINDS = [
  'time',
  'key',
  'space',
  'line',
  'event',
  'input',
  'form',
  'menu',
  'message',
  'service',
] as const

export const FIELD_KINDS = ['line', 'text', 'number', 'date', 'checkbox', 'choice'] as const

/** What a process is waiting for. */
export interface Wait {
  kind: (typeof WAIT_KINDS)[number]
  /** When to resume if no event has done so, on the world's clock. */
  until?: number
  /** What the `yield` gives then. */
  onTime?(): unknown
  /** The types of event that it has a use for. */
  events?: readonly string[]
  /** Returns what the `yield` gives, or nothing to go on waiting. Without it, the `yield` gives the event. */
  onEvent?(event: InputEvent): {value: unknown} | undefined
  /** Takes a message that ends the wait. */
  pick?: Picker
  /** The process whose answer or end it waits for. */
  peer?: Process
  /** What the `yield` throws if that process ends. */
  peerError?(): Error
  about?: About
  /** Covers the display for the length of the wait. */
  view?: View
  prompt?: Prompt
  form?: FormView
  /** Of the form, by label. */
  values?: Dictionary
  menu?: MenuView
  /** How many of the menu's options have each label. */
  choices?: Map<string, number>
}

export const SERVING: Wait = {kind: 'service'}

/** A prompt or a menu as lines, which a test sees at the end of the display. */
export function questionLines({prompt, menu}: Partial<Wait> = {}): string[] {
  const options =
    menu?.options.map(({label}, index) => `${index === menu.selected ? '>' : ' '} ${label}`) ?? []
  return [prompt?.label, prompt?.typed, menu?.prompt, menu?.typed, ...options].flatMap(
    (line) => line || [],
  )
}
