import {once} from 'node:events'
import {lstatSync} from 'node:fs'
import {connect, type Socket} from 'node:net'
import {setTimeout} from 'node:timers/promises'
import {Failure, fileFailure} from '../failure'
import {IS_WINDOWS} from './socket-path'

const RETRY_MILLISECONDS = 50
const MOST_TRIES = 100

/** Connects to a socket that is the user's own. One is `stale` if its daemon has died. */
export async function dial(path: string): Promise<Socket | 'missing' | 'stale'> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    try {
      const identity = identityOf(path)
      const socket = connect({path})
      try {
        await once(socket, 'connect')
        // In a folder that others can write to, another socket may have stood in for a moment.
        if (identityOf(path) === identity) return socket
      } catch (error) {
        socket.destroy()
        throw error
      }
      socket.destroy()
    } catch (error) {
      const {code} = error as NodeJS.ErrnoException
      if (code === 'ENOENT' || code === 'ENOTDIR') return 'missing'
      if (code === 'ECONNREFUSED') return 'stale'
      // That one means that many others are waiting to be let in.
      if (code !== 'EAGAIN') throw fileFailure(error, `use the socket ${path}`)
    }
    await setTimeout(RETRY_MILLISECONDS)
  }
  throw silence(path)
}

export function silence(path: string): Failure {
  return new Failure(`The daemon at ${path} does not answer. It may be suspended.`)
}

function identityOf(path: string): string {
  if (IS_WINDOWS) return path
  const found = lstatSync(path, {bigint: true})
  if (!found.isSocket()) throw new Failure(`${path} is not a socket, so Verse leaves it alone.`)
  if (Number(found.uid) !== process.geteuid!())
    throw new Failure(`The socket ${path} belongs to another user, so Verse does not trust it.`)
  return `${found.ino} ${found.ctimeNs}`
}
