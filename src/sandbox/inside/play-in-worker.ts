import {hostPlay} from './play-host'

/** Call it while the worker still has its globals. Returns what starts the run. */
export function playInWorker(): (port: MessagePort) => void {
  let onUncaught: ((error: unknown) => void) | undefined
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault()
    onUncaught?.(event.reason)
  })
  return (port) => (onUncaught = hostPlay(port))
}
