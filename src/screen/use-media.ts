import {useSyncExternalStore} from 'react'

/** Makes a hook that tells whether the page matches a media query. */
export function mediaHook(query: string): () => boolean {
  const media = matchMedia(query)
  function subscribe(listener: () => void): () => void {
    media.addEventListener('change', listener)
    return () => media.removeEventListener('change', listener)
  }
  return function useMedia() {
    return useSyncExternalStore(subscribe, () => media.matches)
  }
}
