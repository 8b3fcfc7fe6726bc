import {Effect, isYieldable} from '../effects'
import type {InputEvent} from '../events'
import {typeInto} from '../typing'
import type {Dictionary, Routine} from '../values'
import type {Content, Field, Reading} from './field'

/** A form as a host shows it. */
export interface FormView {
  fields: FieldView[]
  submit: string
  cancel?: string
  /** How often the player has tried to submit it while a field had a problem. */
  refusals: number
  /** Tells one form from the next. */
  number?: number
}

export interface FieldView {
  label: string
  kind: Field['kind']
  content: Content
  options?: string[]
  problem?: string
}

export interface FormButtons {
  submit?: string
  cancel?: string
}

interface Entry {
  label: string
  field: Field
  content: Content
  reading: Reading
  isTouched: boolean
}

const EVENTS = ['formFieldChange', 'formSubmission', 'keyDown']

/** The routine behind `form`. Being one, it passes the errors of `receive` on to its caller. */
export function* fillIn(
  fields: Record<string, Field>,
  {submit = 'Submit', cancel}: FormButtons,
  number: number,
): Routine {
  const entries = Object.entries(fields).map(([label, field]): Entry => ({
    label,
    field,
    content: field.initial,
    reading: field.read(field.initial),
    isTouched: false,
  }))
  for (const entry of entries) yield* tell(entry)

  for (let refusals = 0; ;) {
    const form = {
      fields: entries.map((entry) => viewOf(entry, refusals > 0)),
      submit,
      cancel,
      refusals,
      number,
    }
    const event = (yield new Effect('ask', {
      kind: 'form',
      form,
      values: valuesOf(entries),
      events: EVENTS,
    })) as InputEvent
    const key = event.eventType === 'keyDown' ? event.key : undefined
    if (key === 'Escape' && cancel !== undefined) return undefined
    if (key === 'Enter' || event.eventType === 'formSubmission') {
      if (entries.every(({reading}) => 'value' in reading)) return valuesOf(entries)
      refusals++
    } else if (event.eventType === 'formFieldChange') {
      yield* change(
        entries.find(({label}) => label === event.label),
        () => event.value,
      )
    } else if (key !== undefined) {
      // Keys that were typed before the fields were on the screen.
      yield* change(
        entries.find(({field}) => /line|text|number/.test(field.kind)),
        (old) => typeInto(String(old), key),
      )
    }
  }
}

function* change(
  entry: Entry | undefined,
  next: (old: Content) => Content,
): Generator<unknown, void> {
  if (!entry) return
  const content = next(entry.content)
  if (content === entry.content) return
  Object.assign(entry, {content, reading: entry.field.read(content), isTouched: true})
  yield* tell(entry)
}

/** `receive` may answer with an effect or a routine, such as `perform(…)`, to have it carried out. */
function* tell({field: {receive}, reading}: Entry): Generator<unknown, void> {
  const answer = 'value' in reading ? receive?.(reading.value) : undefined
  if (isYieldable(answer)) yield answer
}

function viewOf(
  {label, field, content, reading, isTouched}: Entry,
  wasRefused: boolean,
): FieldView {
  const problem = 'problem' in reading && (isTouched || wasRefused) ? reading.problem : undefined
  return {
    label,
    kind: field.kind,
    content,
    options: field.rules.options?.map((option) => option.label),
    problem,
  }
}

function valuesOf(entries: Entry[]): Dictionary {
  return Object.fromEntries(
    entries.map(({label, reading}) => [label, 'value' in reading ? reading.value : undefined]),
  )
}
