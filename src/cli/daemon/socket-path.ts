import {homedir, userInfo} from 'node:os'
import {isAbsolute, join} from 'node:path'
import {EXIT, Failure} from '../failure'

/** There, a socket is a named pipe, which is no file and goes with its process. */
export const IS_WINDOWS = process.platform === 'win32'

/** What a starting daemon adds to the path, for names of its own. */
export const SUFFIX_BYTES = 7

const PIPES = '\\\\.\\pipe\\'
/** Node cuts a longer path short without a word, and so would use another socket. */
const MOST_BYTES = (process.platform === 'linux' ? 107 : 103) - SUFFIX_BYTES

/** @param given By `--socket`. */
export function socketPath(given?: string): string {
  if (IS_WINDOWS)
    return given?.startsWith(PIPES) ? given : PIPES + (given ?? `verse-${userInfo().username}`)
  // Node would take a bare number for a port.
  if (given !== undefined) return isAbsolute(given) || given.includes('/') ? given : `./${given}`
  const {XDG_RUNTIME_DIR, XDG_STATE_HOME} = process.env
  const folder = XDG_RUNTIME_DIR || XDG_STATE_HOME || join(homedir(), '.local', 'state')
  return join(folder, 'verse', 'daemon.sock')
}

export function lengthFailure(path: string): Failure | undefined {
  const bytes = Buffer.byteLength(path)
  if (IS_WINDOWS || bytes <= MOST_BYTES) return undefined
  return new Failure(
    `${path} is too long for a socket: it has ${bytes} bytes, and the limit is ${MOST_BYTES}. Name a shorter one with --socket.`,
    EXIT.wrongCall,
  )
}
