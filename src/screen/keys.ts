import {charactersOf} from '../runtime/characters'
import {NAMED_KEYS} from '../runtime/events'

type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'getModifierState'>

/** The key that a program gets for this press, or nothing if it is a modifier or the browser's. */
export function keyOf(press: KeyPress, isApple: boolean): string | undefined {
  const {key, ctrlKey, metaKey, altKey} = press
  if (metaKey) return undefined
  if (NAMED_KEYS.includes(key)) return ctrlKey || altKey ? undefined : key
  if (charactersOf(key).length !== 1) return undefined
  if (press.getModifierState('AltGraph')) return key
  // Windows reports AltGr as Ctrl with Alt. On Apple keyboards, Alt alone types characters.
  const isShortcut = ctrlKey && altKey ? /^[a-z0-9]$/i.test(key) : ctrlKey || (altKey && !isApple)
  return isShortcut ? undefined : key
}

/** Whether an input method has taken this press. At the ends of a composition only the code says so. */
export function isComposed({isComposing, keyCode}: KeyboardEvent): boolean {
  return isComposing || keyCode === 229
}

export const IS_APPLE = /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent ?? '')
