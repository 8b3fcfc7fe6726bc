import type {Socket} from 'node:net'
import {Failure} from '../failure'
import type {Client, Shell, Terminal} from '../lyric/runtime'
import type {Outcome} from '../repl/evaluator'
import {within} from '../within'
import {silence} from './dial'
import {toClient, VERSION, type ToClient, type ToDaemon} from './protocol'
import {Wire} from './wire'

const HELLO_MILLISECONDS = 10_000

type Result = ToClient & {type: 'result'}

/** A client's end of one connection. */
export class RemoteShell implements Shell {
  private readonly wire: Wire<ToClient, ToDaemon>
  private readonly messages: AsyncGenerator<ToClient, void>
  private listening?: Promise<void>
  private onResult?: (result: Result) => void
  private isLeaving = false

  constructor(
    socket: Socket,
    private readonly path: string,
    private readonly onFailure: (failure: Failure) => void,
  ) {
    const peer = `The daemon at ${path}`
    this.wire = new Wire(socket, {schema: toClient, peer, mostBytes: Infinity})
    this.messages = this.wire.messages()
  }

  /** Resolves to whether the daemon was started with `--allow-exec`. */
  async greet(): Promise<boolean> {
    try {
      const first = this.messages.next()
      this.wire.send({type: 'hello', version: VERSION})
      if (!(await within(HELLO_MILLISECONDS, first))) throw silence(this.path)
      const {value} = await first
      if (value?.type !== 'hello') throw this.loss()
      return value.allowsExec
    } catch (error) {
      this.destroy()
      throw error
    }
  }

  open({folder, terminal, isFollower}: Client): void {
    this.wire.send({type: 'open', folder, isFollower})
    this.listening = this.listen(terminal).catch(this.onFailure)
  }

  evaluate(code: string, file?: string): Promise<Outcome> {
    return this.resultOf({type: 'evaluate', code, file})
  }

  interrupt(): void {
    this.wire.send({type: 'interrupt'})
  }

  async names(): Promise<string[]> {
    return (await this.resultOf({type: 'names'})).names ?? []
  }

  /** Output that is on its way is still shown. */
  async close(): Promise<void> {
    this.isLeaving = true
    this.wire.socket.end()
    await this.listening
  }

  destroy(): void {
    this.wire.socket.destroy()
  }

  private resultOf(message: ToDaemon): Promise<Result> {
    this.wire.send(message)
    return new Promise((resolve) => (this.onResult = resolve))
  }

  private async listen(terminal: Terminal): Promise<void> {
    for await (const message of this.messages) {
      if (message.type === 'end') throw new Failure(message.reason)
      if (message.type === 'result') this.onResult?.(message)
      if (message.type === 'print' || message.type === 'crash') await terminal(message)
      if (message.type === 'question' && !this.isLeaving)
        void this.answer(message.id, terminal(message.question))
    }
    if (!this.isLeaving) throw this.loss()
  }

  private async answer(id: number, answer: ReturnType<Terminal>): Promise<void> {
    this.wire.send({type: 'answer', id, answer: await answer})
  }

  private loss(): Failure {
    return new Failure(`The daemon at ${this.path} has gone.`)
  }
}
