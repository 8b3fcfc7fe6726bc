import type {Socket} from 'node:net'
import {setImmediate} from 'node:timers/promises'
import {LIMITS, megabytes} from '../../runtime/limits'
import type {HostAnswer} from '../../runtime/requests'
import {Failure} from '../failure'
import {DONE, UNATTENDED, type Runtime, type Shell, type TerminalRequest} from '../lyric/runtime'
import {toDaemon, VERSION, type ToClient, type ToDaemon} from './protocol'
import {Wire} from './wire'

/** JSON may take two bytes for one, or six for a control character, of which code has few. */
const MOST_MESSAGE_BYTES = 3 * LIMITS.sourceBytes
/** Of output that no process can be made to wait for. */
const MOST_UNREAD_BYTES = 8_000_000

export interface Host extends Pick<Runtime, 'open'> {
  allowsExec: boolean
}

/** The daemon's end of one connection. Whatever the client does, it costs the others little. */
export class Visit {
  private readonly wire: Wire<ToDaemon, ToClient>
  private readonly questions = new Map<number, (answer: HostAnswer) => void>()
  private lastId = 0
  private shell?: Shell
  private work?: {isInterrupted: boolean}
  private isFollower = false
  private isOver = false

  constructor(
    socket: Socket,
    private readonly host: Host,
  ) {
    this.wire = new Wire(socket, {
      schema: toDaemon,
      peer: 'The client',
      mostBytes: MOST_MESSAGE_BYTES,
    })
  }

  /** Resolves when the client has gone or been sent away. */
  async attend(): Promise<void> {
    const {wire} = this
    wire.send({type: 'hello', version: VERSION, allowsExec: this.host.allowsExec})
    try {
      for await (const message of wire.messages()) {
        if (this.isOver) break
        await this.take(message)
        // One that does not read is not listened to, so no answers pile up for it.
        await wire.whenReady()
        // One that floods takes turns with the others.
        await setImmediate()
      }
      this.end()
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      this.end(error.message)
    }
  }

  /** Ends its shell. The client may yet read what it was sent, and then the reason. */
  end(reason?: string): void {
    const {wire, shell} = this
    if (this.isOver) return
    this.isOver = true
    for (const resolve of this.questions.values()) resolve(UNATTENDED)
    if (reason !== undefined) wire.send({type: 'end', reason})
    // Until then, its process may still print.
    void Promise.resolve(shell?.close()).then(() => wire.socket.destroySoon())
  }

  private async take(message: ToDaemon): Promise<void> {
    const {shell, work} = this
    if (message.type === 'hello') return
    if (message.type === 'open' && !shell) return this.open(message)
    if (message.type === 'answer') return this.questions.get(message.id)?.(message.answer)
    if (message.type === 'interrupt') {
      if (work?.isInterrupted !== false) return
      work.isInterrupted = true
      return shell?.interrupt()
    }
    if (message.type === 'open' || !shell || work) throw this.wire.breach('a message out of turn')

    this.work = {isInterrupted: false}
    const result =
      message.type === 'names'
        ? shell.names().then((names) => ({names}))
        : shell.evaluate(message.code, message.file)
    void result.then((fields) => {
      this.work = undefined
      if (!this.isOver) this.wire.send({type: 'result', ...fields})
    })
  }

  private async open({folder, isFollower = false}: ToDaemon & {type: 'open'}): Promise<void> {
    this.isFollower = isFollower
    this.shell = await this.host.open({folder, terminal: (request) => this.pass(request)})
    if (this.isOver) await this.shell.close()
  }

  private async pass(request: TerminalRequest): Promise<HostAnswer> {
    const {wire, questions} = this
    if (!('text' in request)) {
      if (this.isOver) return UNATTENDED
      const id = ++this.lastId
      wire.send({type: 'question', id, question: request})
      const answer = await new Promise<HostAnswer>((resolve) => questions.set(id, resolve))
      questions.delete(id)
      return answer
    }
    const canWait = request.type === 'print' && !this.isFollower
    if (!canWait && wire.socket.writableLength > MOST_UNREAD_BYTES) {
      const limit = megabytes(MOST_UNREAD_BYTES)
      this.end(`This command fell more than ${limit} behind its output, so the daemon let it go.`)
      return DONE
    }
    wire.send({type: request.type, text: request.text})
    if (canWait) await wire.whenReady()
    return DONE
  }
}
