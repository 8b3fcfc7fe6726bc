import type {Build, ReplEntry} from '../../../compiler/build'
import type {ErrandResult} from '../../../engine/play/errands'
import type {Frame} from '../../../engine/play/events'
import {HostedRun, type StateEvent} from '../../../sandbox/hosted-run'
import {reachOutside} from '../../outside/outside'
import {openSandbox} from '../../sandbox'
import {within} from '../../within'
import type {Listener} from '../evaluator'

const SHELL = 1
/** A thread that is silent for this long is taken to be in an endless loop. */
const PATIENCE_MILLISECONDS = 300
/** One that is still silent is where no guard can reach it, as in a regular expression. */
const LAST_MILLISECONDS = 2000

export interface SessionSetup {
  build: Build
  savedState?: string
  isIdle: boolean
  allowExec?: boolean
  listener: Listener
  onState(event: StateEvent): void
}

export type SessionEnd = Pick<Frame, 'phase' | 'problem'>

/** One run of a program on a thread of its own, which takes the entries of a REPL. */
export class Session {
  readonly run: HostedRun
  readonly ended: Promise<SessionEnd>
  readonly isIdle: boolean
  hasSettled = false
  hasVariables = false

  private readonly sandbox = openSandbox('repl')
  private end: (how: SessionEnd) => void = () => {}
  private knownNames: string[] = []

  constructor({build, savedState, isIdle, allowExec, listener, onState}: SessionSetup) {
    this.isIdle = isIdle
    this.ended = new Promise((resolve) => (this.end = resolve))
    this.run = new HostedRun(
      this.sandbox,
      {refresh: listener.whenReady, isHidden: () => true},
      {
        onState,
        onRequest: (request, signal) =>
          reachOutside(request, signal, {allowExec, command: 'verse repl', folder: '.'}),
        onLines: listener.print,
        onView: ({frame}) => frame.phase === 'running' || this.end(frame),
      },
    )
    void this.sandbox.died.then((reason) => this.crash(reason))
    const options = {isIdle, isUnattended: true, streamsLog: true, insistsOnState: true}
    this.run.start(build, savedState, {...options, takesRequests: true})
  }

  /** Lets the program deal with all that has come so far. Resolves to whether it is still running. */
  async settle(): Promise<boolean> {
    const {problem} = await this.run.errand({type: 'interrupt', shell: SHELL})
    this.hasSettled ||= !problem
    return !problem
  }

  evaluate(entry: ReplEntry): Promise<ErrandResult> {
    this.hasVariables ||= entry.declares.length > 0
    return this.run.errand({type: 'evaluate', shell: SHELL, entry})
  }

  /** Those that it last gave, if the thread is busy. */
  async names(): Promise<string[]> {
    await within(PATIENCE_MILLISECONDS, this.askForNames())
    return this.knownNames
  }

  /** By the mildest means that works. */
  async interrupt(): Promise<void> {
    void this.settle()
    const answer = this.askForNames()
    if (await within(PATIENCE_MILLISECONDS, answer)) return
    this.sandbox.ports.interrupt.postMessage(null)
    if (await within(LAST_MILLISECONDS, answer)) return
    this.crash('The program was inside one long operation, and could not be stopped there.')
  }

  private crash(message: string): void {
    this.end({phase: 'crashed', problem: {message}})
  }

  private async askForNames(): Promise<void> {
    const {names = []} = await this.run.ask({type: 'names'})
    this.knownNames = names
  }
}
