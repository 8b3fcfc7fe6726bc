import {useSyncExternalStore} from 'react'

/** The same query as in the style sheets. It changes when a tablet leaves its keyboard. */
const touch = matchMedia('(pointer: coarse)')

function subscribe(listener: () => void): () => void {
  touch.addEventListener('change', listener)
  return () => touch.removeEventListener('change', listener)
}

export function useIsTouch(): boolean {
  return useSyncExternalStore(subscribe, () => touch.matches)
}
