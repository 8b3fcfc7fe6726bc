import type {HostAnswer, HostRequest} from '../../runtime/requests'
import {HostedRun} from '../../sandbox/hosted-run'
import {loadLyricScript} from '../../sandbox/lyric-script'
import {reachOutside, type Permit} from '../outside/outside'
import {openSandbox} from '../sandbox'
import type {Client, Runtime, Shell, Terminal} from './runtime'

/** Nothing is drawn. A frame only tells whether the run is over. */
const REFRESH_MILLISECONDS = 50
/** No client has this number. */
const OWN_SHELL = 0

export interface RuntimeSetup extends Omit<Permit, 'folder'> {
  /** For the processes whose shell has been closed. */
  terminal: Terminal
  /** No further client will come, so a wait that nothing could end is an error. */
  isUnattended: boolean
  /** It has ended by itself, and is closed. */
  onEnd(reason: string): void
}

/** A run with no program, in which each client has a numbered shell. */
export class OwnRuntime implements Runtime {
  private readonly run: HostedRun
  private readonly started: Promise<void>
  private readonly terminals = new Map<number | undefined, Terminal>()
  /** By shell. They are kept, because what a shell has spawned goes on using its folder. */
  private readonly folders = ['.']
  private isClosed = false

  constructor(private readonly setup: RuntimeSetup) {
    const sandbox = openSandbox('play')
    this.run = new HostedRun(
      sandbox,
      {refresh: (draw) => setTimeout(draw, REFRESH_MILLISECONDS).unref(), isHidden: () => true},
      {
        onState() {},
        onLines: (lines) => void setup.terminal({type: 'print', text: lines.join('\n')}),
        onRequest: (request, signal) => this.answer(request, signal),
        onView: ({frame: {phase, problem}}) => {
          if (phase !== 'running') this.end(problem?.message ?? 'Every process has been killed.')
        },
      },
    )
    void sandbox.died.then((reason) => this.end(reason))
    this.started = this.start()
  }

  async open({folder, terminal}: Client): Promise<Shell> {
    await this.started
    const {run, folders, terminals} = this
    // Most clients come from where the last one did, and can share its text.
    const shell = folders.push(folder === folders.at(-1) ? folders.at(-1)! : folder) - 1
    terminals.set(shell, terminal)
    return {
      evaluate(lyric, file) {
        const start = file === undefined ? undefined : {file, line: 1, column: 0}
        return run.errand({type: 'evaluate', shell, entry: {lyric, start, hasTerminal: true}})
      },
      interrupt: () => void run.errand({type: 'interrupt', shell}),
      names: async () => (await run.ask({type: 'lyric names', shell})).names ?? [],
      async close() {
        await run.errand({type: 'close', shell})
        terminals.delete(shell)
      },
    }
  }

  /** A run that `isUnattended` refuses an endless wait just when nothing else can move. */
  async settle(): Promise<void> {
    await this.run.errand({type: 'evaluate', shell: OWN_SHELL, entry: {lyric: '(loop (recv))'}})
  }

  async close(): Promise<void> {
    this.isClosed = true
    this.run.close()
  }

  private async start(): Promise<void> {
    const script = await loadLyricScript()
    const {isUnattended} = this.setup
    this.run.installLyric(script)
    const options = {isIdle: true, isUnattended, takesRequests: true, streamsLog: true}
    this.run.start({files: []}, undefined, options)
  }

  private answer(request: HostRequest, signal: AbortSignal): Promise<HostAnswer> {
    const {setup} = this
    switch (request.type) {
      case 'print':
      case 'crash':
      case 'ask':
      case 'select':
        return (this.terminals.get(request.shell) ?? setup.terminal)(request)
      default:
        return reachOutside(request, signal, {
          ...setup,
          folder: this.folders[request.shell ?? OWN_SHELL]!,
        })
    }
  }

  private end(reason: string): void {
    if (this.isClosed) return
    // First, or the clients would hear only that their code was stopped.
    this.setup.onEnd(reason)
    void this.close()
  }
}
