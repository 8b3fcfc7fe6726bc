import type {KeyboardEvent} from 'react'

/** Moves the focus among the buttons of a menu or a list of tabs. Returns the one that it moved to. */
export function focusByKey(
  event: KeyboardEvent,
  previousKey: string,
  nextKey: string,
): HTMLElement | undefined {
  const buttons = [...event.currentTarget.querySelectorAll('button')]
  const index = buttons.findIndex((button) => button === event.target)
  const target = {[previousKey]: index - 1, [nextKey]: index + 1, Home: 0, End: -1}[event.key]
  if (target === undefined) return undefined
  event.preventDefault()
  const button = buttons.at(target % buttons.length)
  button?.focus()
  return button
}
