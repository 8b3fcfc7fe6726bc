import type {Problem} from '../../runtime/problem'
import {RemoteRuntime} from '../daemon/remote-runtime'
import {socketPath} from '../daemon/socket-path'
import {EXIT, Failure, fileFailure} from '../failure'
import type {Audience} from '../repl/evaluator'
import type {Client, Runtime, Shell} from './runtime'
import {terminalOf} from './terminal'

export interface WorkplaceOptions {
  socket?: string
  local?: boolean
  allowExec?: boolean
  bind?: string[]
}

/** The runtime that one `verse lyric` works in: the daemon's if there is one, and else its own. */
export class Workplace {
  /** Says why no other command can be reached, if that is so. */
  isolation?: string

  private runtime?: Runtime
  private client!: Client
  private isClosed = false

  constructor(private readonly options: WorkplaceOptions) {}

  async enter(audience: Audience): Promise<void> {
    const {local, allowExec} = this.options
    const terminal = terminalOf(audience)
    this.client = {folder: workingFolder(), terminal}
    if (local) this.isolation = 'With --local, no other command can be reached.'
    else this.runtime = await this.findDaemon(audience)
    if (!this.runtime) {
      const {OwnRuntime} = await import('./own-runtime')
      const onEnd = (reason: string) => audience.fail(new Failure(reason))
      const command = `verse lyric${local ? ' --local' : ''}`
      this.runtime = new OwnRuntime({allowExec, command, terminal, isUnattended: true, onEnd})
    }
    if (this.isClosed) await this.close()
  }

  /** One in which the services of `--bind` are bound. */
  async openShell(): Promise<Shell> {
    const shell = await this.runtime!.open(this.client)
    for (const name of this.options.bind ?? []) {
      const {problem} = await shell.evaluate(`(bind_srv ${nameText(name)})`)
      if (problem) throw this.failureOf(problem)
    }
    return shell
  }

  async openSubscriber(topic: string): Promise<Shell> {
    const shell = await this.runtime!.open({...this.client, isFollower: true})
    const {problem} = await shell.evaluate(`(subscribe ${nameText(topic)})`)
    if (problem) throw this.failureOf(problem)
    return shell
  }

  async settle(): Promise<void> {
    await this.runtime?.settle()
  }

  async close(): Promise<void> {
    this.isClosed = true
    await this.runtime?.close()
  }

  private async findDaemon(audience: Audience): Promise<Runtime | undefined> {
    const {socket, allowExec} = this.options
    const path = socketPath(socket)
    const daemon = await RemoteRuntime.find(path, socket !== undefined, audience.fail)
    if (!daemon) {
      this.isolation = 'No daemon is running. To start one: verse daemon'
      if (socket !== undefined)
        audience.note(`No daemon is running at ${socket}, so this uses a runtime of its own.`)
    } else if (allowExec && !daemon.allowsExec) {
      await daemon.close()
      throw new Failure(
        `The daemon at ${path} was started without --allow-exec. Start it again with that, or add --local.`,
        EXIT.wrongCall,
      )
    }
    return daemon
  }

  private failureOf({message, hint}: Problem): Failure {
    return new Failure(`${message} ${this.isolation ?? hint ?? ''}`.trim())
  }
}

/** A name from the command line, with or without its colon, as a string. So it can never be code. */
function nameText(name: string): string {
  return `"${name.replace(/^:/, '').replace(/["\\]/g, '\\$&')}"`
}

function workingFolder(): string {
  try {
    return process.cwd()
  } catch (error) {
    throw fileFailure(error, 'use the current folder')
  }
}
