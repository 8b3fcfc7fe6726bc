import {charactersOf} from './characters'

/** What `text` is after a key has been pressed at its end. */
export function typeInto(text: string, key: string): string {
  if (key === 'Backspace') return charactersOf(text).slice(0, -1).join('')
  return charactersOf(key).length === 1 ? text + key : text
}
