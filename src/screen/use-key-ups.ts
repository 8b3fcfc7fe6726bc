import {useEffectEvent, useLayoutEffect, useState} from 'react'
import {keyUp, type InputEvent} from '../runtime/events'

/**
 * Sends a `keyUp` for each key that the program was told is down, wherever the focus is by then, and
 * for all of them when the page loses it. Returns the keys that are down, by their place on the keyboard.
 */
export function useKeyUps(onInput: ((event: InputEvent) => void) | undefined): Map<string, string> {
  const [held] = useState(() => new Map<string, string>())
  const release = useEffectEvent((codes: string[]) => {
    for (const code of codes) {
      const key = held.get(code)
      held.delete(code)
      if (key !== undefined) onInput?.(keyUp(key))
    }
  })

  useLayoutEffect(() => {
    const releaseAll = () => release([...held.keys()])
    // A Mac reports no key as let go while Cmd is down.
    const onKeyUp = ({code, key}: KeyboardEvent) =>
      key === 'Meta' ? releaseAll() : release([code])
    addEventListener('keyup', onKeyUp, {capture: true})
    addEventListener('blur', releaseAll)
    return () => {
      removeEventListener('keyup', onKeyUp, {capture: true})
      removeEventListener('blur', releaseAll)
    }
  }, [held])
  return held
}
