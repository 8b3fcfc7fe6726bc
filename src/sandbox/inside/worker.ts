// The script of every sandboxed worker: the only place where a user's program runs.
import type {Role} from '../messages'
import {hostChecker} from './check-host'
import {Lease} from './lease'
import {hostPlay} from './play-host'
import {stripGlobals} from './realm'

const lease = new Lease()
let onUncaught: ((error: unknown) => void) | undefined

addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  onUncaught?.(event.reason)
})

addEventListener('message', ({data, ports: [port]}: MessageEvent<{role?: Role; lease: string}>) => {
  if (port && data.role === 'play') {
    onUncaught = hostPlay(port)
    return
  }
  lease.renew(data.lease)
  if (port) hostChecker(port, lease)
})

stripGlobals()
