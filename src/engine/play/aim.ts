// An edit may reword a field or an option that a recorded event names. It is then found by its place.
import type {InputEvent} from '../../runtime/events'
import type {Wait} from '../../runtime/wait'
import type {Step} from './recording'

/** Where what `event` names stands among the labels, and how many of those there are. */
export function placeOf(event: InputEvent | undefined, waiting: Wait | undefined): Step['place'] {
  if (!event || !('label' in event)) return undefined
  const labels = labelsOf(waiting)
  return {index: labels.indexOf(event.label), count: labels.length}
}

/** The step's event, for what the run now waits for. Nothing if that has no such field or option. */
export function aimed({event, place}: Step, waiting: Wait | undefined): InputEvent | undefined {
  if (!event || !('label' in event) || !place || place.index < 0) return event
  const labels = labelsOf(waiting)
  if (labels.includes(event.label)) return event
  return labels.length === place.count ? {...event, label: labels[place.index]!} : undefined
}

function labelsOf({form, choices}: Partial<Wait> = {}): string[] {
  return form?.fields.map(({label}) => label) ?? [...(choices?.keys() ?? [])]
}
