import {VerseError} from '../runtime/errors'
import type {InputEvent} from '../runtime/events'
import {brief, describe} from '../runtime/format'
import type {Wait} from '../runtime/wait'

/** Throws if `event` is meant for a field or an option that is not there. A live run would just drop it. */
export function refuseMisdirected(
  event: InputEvent,
  {form, menu, choices}: Partial<Wait> = {},
): void {
  if (event.eventType === 'choice') {
    if (!menu || !choices)
      throw new VerseError(`No menu is showing, so ${brief(event.label)} cannot be chosen.`)
    if ((choices.get(event.label) ?? 0) < event.nth)
      throw missing('menu', 'option', event.label, [...choices.keys()])
  }
  if (event.eventType !== 'formFieldChange' && event.eventType !== 'formSubmission') return
  if (!form) throw new VerseError(`No form is showing, so ${event.eventType} has nowhere to go.`)
  if (event.eventType === 'formSubmission') return

  const {label, value} = event
  const field = form.fields.find((each) => each.label === label)
  if (!field)
    throw missing(
      'form',
      'field',
      label,
      form.fields.map((each) => each.label),
    )
  if ((field.kind === 'checkbox') !== (typeof value === 'boolean')) {
    throw new VerseError(
      `The field ${brief(label)} takes ${field.kind === 'checkbox' ? 'true or false' : 'text'}, but got ${describe(value)}.`,
    )
  }
  if (field.options && !field.options.includes(String(value)))
    throw missing(`field ${brief(label)}`, 'option', String(value), field.options)
}

function missing(whole: string, part: string, label: string, labels: string[]): VerseError {
  return new VerseError(
    `The ${whole} has no ${part} ${brief(label)}. Its ${part}s are: ${labels.slice(0, 50).map(brief).join(', ')}.`,
  )
}
