import type {Socket} from 'node:net'
import {Failure} from '../failure'
import type {Client, Runtime, Shell} from '../lyric/runtime'
import {within} from '../within'
import {dial} from './dial'
import {RemoteShell} from './remote-shell'
import {lengthFailure} from './socket-path'

/** How long the last of the output gets to arrive. */
const LEAVING_MILLISECONDS = 400

/** The daemon's runtime, as a client sees it. Each shell has a connection of its own. */
export class RemoteRuntime implements Runtime {
  allowsExec = false

  private readonly shells: RemoteShell[] = []
  private opened = 0

  private constructor(
    private readonly path: string,
    private readonly onFailure: (failure: Failure) => void,
  ) {}

  /**
   * Gives nothing if no daemon is there.
   * @param isNamed The user has chosen the path, and should hear if no daemon could ever have it.
   */
  static async find(
    path: string,
    isNamed: boolean,
    onFailure: (failure: Failure) => void,
  ): Promise<RemoteRuntime | undefined> {
    const failure = lengthFailure(path)
    if (failure && isNamed) throw failure
    const found = failure ? 'missing' : await dial(path)
    if (typeof found === 'string') return undefined
    const runtime = new RemoteRuntime(path, onFailure)
    await runtime.greet(found)
    return runtime
  }

  async open(client: Client): Promise<Shell> {
    const shell = this.shells[this.opened++] ?? (await this.greet(await dial(this.path)))
    shell.open(client)
    return shell
  }

  /** What is left goes on in the daemon. */
  async settle(): Promise<void> {}

  async close(): Promise<void> {
    await within(LEAVING_MILLISECONDS, Promise.all(this.shells.map((shell) => shell.close())))
    for (const shell of this.shells) shell.destroy()
  }

  private async greet(found: Socket | string): Promise<RemoteShell> {
    if (typeof found === 'string') throw new Failure(`The daemon at ${this.path} has gone.`)
    const shell = new RemoteShell(found, this.path, this.onFailure)
    this.shells.push(shell)
    this.allowsExec = await shell.greet()
    return shell
  }
}
