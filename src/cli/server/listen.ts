import {once} from 'node:events'
import {createServer, type IncomingMessage, type RequestListener, type Server} from 'node:http'
import type {ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import {Failure, fileFailure} from '../failure'

/** `localhost` may lead to another program, which listens on the same port over IPv6. */
const LOOPBACK = '127.0.0.1'
const OWN_NAMES = [LOOPBACK, 'localhost']

export const DEFAULT_PORT = 8377
const PORTS_TO_TRY = 100

export interface Listening {
  server: Server
  port: number
  origin: string
}

/** Listens on loopback: on `port`, or without one on the first that is free from `firstChoice` up. */
export async function listen(
  answer: RequestListener,
  port?: number,
  firstChoice = DEFAULT_PORT,
): Promise<Listening> {
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff')
    if (isForUs(request)) answer(request, response)
    else reply(response, 403, 'Verse answers only at the address that it printed.')
  })
  for (let tried = port ?? firstChoice; ; tried++) {
    const error: NodeJS.ErrnoException | undefined = await once(
      server.listen(tried, LOOPBACK),
      'listening',
    ).then(
      () => undefined,
      (reason) => reason,
    )
    if (!error) break
    if (error.code !== 'EADDRINUSE') throw fileFailure(error, `listen on port ${tried}`)
    if (port !== undefined || tried === firstChoice + PORTS_TO_TRY) {
      throw new Failure(`Port ${tried} is in use. Choose another with --port.`)
    }
  }
  const taken = (server.address() as AddressInfo).port
  return {server, port: taken, origin: `http://${LOOPBACK}:${taken}`}
}

export function reply(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, {'Content-Type': 'text/plain; charset=utf-8'}).end(text)
}

/** A site can point a name of its own at loopback, and is then of one origin with this server. */
function isForUs({headers, socket: {localPort}}: IncomingMessage): boolean {
  const port = localPort === 80 ? '' : `:${localPort}`
  return OWN_NAMES.some((name) => headers.host?.toLowerCase() === name + port)
}
