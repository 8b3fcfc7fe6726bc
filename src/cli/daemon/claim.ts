// A daemon listens under a name of its own first, and then links that to the socket's path. So a
// socket there that refuses a connection is surely stale, and no two daemons can both get the path.
import {randomBytes} from 'node:crypto'
import {once} from 'node:events'
import {linkSync, lstatSync, renameSync, rmSync} from 'node:fs'
import type {Server} from 'node:net'
import {Failure, fileFailure} from '../failure'
import {dial} from './dial'
import {IS_WINDOWS, SUFFIX_BYTES} from './socket-path'

/** Has `server` listen at `path`, for this user alone. Gives a function that frees the path. */
export async function claim(server: Server, path: string): Promise<() => void> {
  const taken = new Failure(`A daemon is already running at ${path}.`)
  const own = IS_WINDOWS ? path : `${path}.${randomBytes((SUFFIX_BYTES - 1) / 2).toString('hex')}`
  try {
    // The socket is made inside `listen`, with its permissions.
    const umask = process.umask(0o177)
    server.listen({path: own})
    process.umask(umask)
    await once(server, 'listening')
    if (IS_WINDOWS) return () => {}

    const {ino} = lstatSync(own)
    if (!(await take(path, own).finally(() => rmSync(own)))) throw taken
    return () => {
      // Someone may have deleted it, and started another daemon.
      if (lstatSync(path, {throwIfNoEntry: false})?.ino === ino) rmSync(path)
    }
  } catch (error) {
    server.close()
    if (IS_WINDOWS && (error as NodeJS.ErrnoException).code === 'EADDRINUSE') throw taken
    throw fileFailure(error, `listen at ${path}`)
  }
}

/** Makes `path` a name of the socket `own`, unless a living daemon has it. */
async function take(path: string, own: string): Promise<boolean> {
  for (;;) {
    if (link(own, path)) return true
    if ((await stateOf(path)) === 'alive') return false

    // Only the daemon that has this name may replace the socket. If it dies, the name is stale in turn.
    const lock = `${path}~`
    if (!(await take(lock, own))) return false
    if ((await stateOf(path)) === 'stale') {
      renameSync(lock, path)
      return true
    }
    rmSync(lock)
  }
}

function link(existing: string, path: string): boolean {
  try {
    linkSync(existing, path)
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false
    throw error
  }
}

async function stateOf(path: string): Promise<'alive' | 'missing' | 'stale'> {
  const found = await dial(path)
  if (typeof found === 'string') return found
  found.destroy()
  return 'alive'
}
