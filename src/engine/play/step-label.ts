import type {InputEvent} from '../../runtime/events'
import {brief} from '../../runtime/format'
import type {Step} from './recording'

/** Says what led to a moment of a run, and when. */
export function stepLabel(step: Step | undefined, first: Step | undefined): string {
  if (!step || !first || step === first) return 'the start'
  return momentLabel(step.event, step.time - first.time)
}

export function momentLabel(event: InputEvent | undefined, milliseconds: number): string {
  const when = `at ${(milliseconds / 1000).toFixed(2)} s`
  if (event?.eventType === 'keyDown') return `key ${brief(event.key)} ${when}`
  return event?.eventType === 'line' ? `line ${brief(event.text)} ${when}` : when
}
