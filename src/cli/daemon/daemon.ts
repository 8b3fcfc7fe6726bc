import {existsSync, mkdirSync} from 'node:fs'
import {createServer} from 'node:net'
import {dirname} from 'node:path'
import {EXIT, Failure, fileFailure} from '../failure'
import {OwnRuntime} from '../lyric/own-runtime'
import {UNATTENDED, type Terminal} from '../lyric/runtime'
import {terminalOf} from '../lyric/terminal'
import type {Audience} from '../repl/evaluator'
import {claim} from './claim'
import {IS_WINDOWS, lengthFailure, socketPath} from './socket-path'
import {Visit, type Host} from './visit'

export interface DaemonOptions {
  socket?: string
  allowExec?: boolean
}

/** One runtime, for all the clients that come to a socket. */
export class Daemon {
  /** A client that has said its last is still sent what is on its way. */
  private readonly server = createServer({allowHalfOpen: true})
  private readonly visits = new Set<Visit>()
  private runtime?: OwnRuntime
  private release?: () => void
  private isClosed = false

  constructor(private readonly options: DaemonOptions) {}

  /** Rejects if it cannot start, and never resolves. */
  async serve(audience: Audience): Promise<void> {
    const {allowExec = false} = this.options
    const path = this.preparePath()
    const host: Host = {
      allowsExec: allowExec,
      open: (client) => this.runtimeFor(audience).open(client),
    }
    this.runtimeFor(audience)
    this.server.on('connection', (socket) => {
      const visit = new Visit(socket, host)
      this.visits.add(visit)
      void visit.attend().then(() => this.visits.delete(visit))
    })
    this.release = await claim(this.server, path)
    // For a reader that goes away, and for a fault of Verse's own.
    process.on('exit', this.release)
    if (this.isClosed) return this.close()

    this.server.on('error', (error) => audience.note(fileFailure(error, 'let a client in').message))
    const permit = allowExec ? ' Its processes may run programs and use files.' : ''
    audience.print([`The daemon is listening at ${path}`, `Ctrl+C stops it.${permit}`])
    await new Promise(() => {})
  }

  async close(): Promise<void> {
    this.isClosed = true
    // While the socket still listens, no other daemon can be taking its place.
    this.release?.()
    if (this.release) process.off('exit', this.release)
    this.release = undefined
    this.server.close()
    for (const visit of this.visits) visit.end('The daemon has been stopped.')
    await this.runtime?.close()
  }

  private preparePath(): string {
    const {socket} = this.options
    const path = socketPath(socket)
    const failure = lengthFailure(path)
    if (failure) throw failure
    const folder = dirname(path)
    if (IS_WINDOWS || existsSync(folder)) return path
    if (socket !== undefined)
      throw new Failure(`Cannot listen at ${path}: there is no such folder.`, EXIT.wrongCall)
    try {
      mkdirSync(folder, {recursive: true, mode: 0o700})
      return path
    } catch (error) {
      throw fileFailure(error, `make the folder ${folder}`)
    }
  }

  /** One that has ended is replaced only for a client, or one that cannot start would be tried for ever. */
  private runtimeFor(audience: Audience): OwnRuntime {
    if (this.runtime) return this.runtime
    const output = terminalOf(audience)
    const terminal: Terminal = async (request) => ('text' in request ? output(request) : UNATTENDED)
    this.runtime = new OwnRuntime({
      allowExec: this.options.allowExec,
      command: 'verse daemon',
      terminal,
      isUnattended: false,
      onEnd: (reason) => {
        const news = `${reason} The daemon has lost all its processes and services, and starts afresh.`
        audience.note(news)
        for (const visit of this.visits) visit.end(news)
        this.runtime = undefined
      },
    })
    return this.runtime
  }
}
