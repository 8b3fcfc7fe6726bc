// The script of the IDE's sandboxed workers: the only place where a user's program runs.
import type {Role} from '../messages'
import {hostChecker} from './check-host'
import {Lease} from './lease'
import {playInWorker} from './play-in-worker'
import {stripGlobals} from './realm'

const lease = new Lease()
const play = playInWorker()

addEventListener('message', ({data, ports: [port]}: MessageEvent<{role?: Role; lease: string}>) => {
  if (port && data.role === 'play') return play(port)
  lease.renew(data.lease)
  if (port) hostChecker(port, lease)
})

stripGlobals()
