import type {InputEvent} from '../../runtime/events'
import {brief} from '../../runtime/format'
import type {Errand} from './errands'
import type {Step} from './recording'

/** Says what led to a moment of a run, and when. */
export function stepLabel(step: Step | undefined, first: Step | undefined): string {
  if (!step || !first || step === first) return 'the start'
  const label = momentLabel(step.event, step.time - first.time)
  return step.errand ? `${errandLabel(step.errand)} ${label}` : label
}

export function momentLabel(event: InputEvent | undefined, milliseconds: number): string {
  const when = `at ${(milliseconds / 1000).toFixed(2)} s`
  const what = event && eventLabel(event)
  return what ? `${what} ${when}` : when
}

function errandLabel(errand: Errand): string {
  return errand.type === 'launch'
    ? brief(errand.title)
    : 'shell' in errand
      ? 'the REPL'
      : 'the launch bar'
}

function eventLabel(event: InputEvent): string {
  if ('key' in event) return `key ${brief(event.key)}${event.eventType === 'keyUp' ? ' up' : ''}`
  if ('x' in event) return event.eventType === 'pointerDown' ? 'click' : 'pointer'
  if ('label' in event) return brief(event.label)
  if (event.eventType === 'line') return `line ${brief(event.text)}`
  return event.eventType === 'formSubmission' ? 'submit' : ''
}
