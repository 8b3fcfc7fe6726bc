import {element} from './element'
import type {Help} from './names/help'

export function helpCard({kind, usage, summary, example, place}: Help): HTMLElement {
  const card = element(
    'div',
    {className: 'help-card'},
    element('code', {className: 'usage'}, usage),
  )
  if (summary) card.append(element('p', {}, ...withCode(summary)))
  if (example) card.append(element('pre', {}, example))
  const origin = kind === 'simulator' ? 'A method of the simulator' : 'Built in'
  card.append(element('small', {}, place ? `${place.file}, line ${place.line}` : origin))
  return card
}

function withCode(text: string): (Node | string)[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? element('code', {}, part) : part))
}
