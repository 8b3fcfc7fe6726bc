import type {Build} from '../compiler/build'
import type {Errand, ErrandResult} from '../engine/play/errands'
import type {Answer, Command, Frame, PlayEvent, PlayOptions, Question} from '../engine/play/events'
import type {ScriptPart} from '../engine/play/script'
import type {Tone} from '../runtime/effects'
import type {InputEvent} from '../runtime/events'
import {LIMITS} from '../runtime/limits'
import type {LogTail} from '../runtime/log'
import type {HostAnswer, HostRequest} from '../runtime/requests'
import {BuildPatcher} from './build-patch'
import {LogGate} from './log-gate'
import {NO_START, START_MILLISECONDS, type ToPlayer} from './messages'
import type {Sandbox} from './sandbox'
import {readFromPlayer} from './untrusted'

export interface RunView {
  frame: Frame
  log: LogTail
  /** The program has been in one stretch of its own code for a while. */
  isBusy: boolean
}

export type StateEvent = Extract<PlayEvent, {type: `state${string}`}>

export interface RunListener {
  /** At most once for each refresh of the screen. */
  onView(view: RunView): void
  onState(event: StateEvent): void
  onTones?(tones: Tone[]): void
  /** With `streamsLog`, every line of the log comes here, and none in the view. */
  onLines?(lines: string[]): void
  /** Called only with `takesRequests`. It must not reject. `signal` says that no one waits any more. */
  onRequest?(request: HostRequest, signal: AbortSignal): Promise<HostAnswer>
}

/** What a run is shown on. */
export interface Monitor {
  /** Calls `draw` once, when there is time to show something new. */
  refresh(draw: () => void): void
  /** A program that is out of sight may be slowed down, so its silence means nothing. */
  isHidden(): boolean
}

export const STARTING: RunView = {
  frame: {phase: 'running', display: [], inputsTaken: 0, isResumed: false},
  log: {lines: [], total: 0},
  isBusy: false,
}

const STOPPED: ErrandResult = {problem: {message: 'The program was stopped.'}}

/** How long a stopped worker gets to send its last state: briefly, unless one is known to be due. */
const STOP_MILLISECONDS = 50
const LAST_STATE_MILLISECONDS = 3000
const BUSY_MILLISECONDS = 1000

/** The host's end of one run, be that a page or a terminal. Input may be sent before it starts. */
export class HostedRun {
  private readonly patcher = new BuildPatcher()
  private gate?: LogGate
  private view = STARTING
  private queued?: InputEvent[] = []
  private inputsSent = 0
  private shownQuestion: Pick<Frame, 'prompt' | 'form'> = {prompt: undefined, form: undefined}
  /** The number of the last input that could change a prompt or a form. */
  private lastTyped = 0
  private stateText = ''
  private isStateDue = false
  private isDrawPending = false
  private lastHeard?: number
  private pulse?: ReturnType<typeof setInterval>
  private readonly asking: ((answer: Answer) => void)[] = []
  private readonly errands = new Map<number, (result: ErrandResult) => void>()
  private readonly requests = new Map<number, AbortController>()
  private errandsSent = 0
  private hasLyric = false
  private halting?: Promise<boolean>
  private stopping?: Promise<void>
  private onStopped?: () => void

  constructor(
    private readonly sandbox: Sandbox,
    private readonly monitor: Monitor,
    private readonly listener: RunListener,
  ) {
    this.sandbox.ports.worker.onmessage = ({data}) => this.hear(data)
  }

  get isStarted(): boolean {
    return this.queued === undefined
  }

  /** As far as it has been heard, which may be ahead of the last view. */
  get log(): LogTail {
    return this.view.log
  }

  start(build: Build, savedState: string | undefined, options?: PlayOptions): void {
    if (this.stopping) return
    this.stateText = savedState ?? ''
    if (options?.streamsLog) this.gate = new LogGate()
    const patch = this.patcher.patchFor(build)
    this.send({type: 'start', patch, savedState, options, gate: this.gate?.memory})
    for (const event of this.queued ?? []) this.send({type: 'input', event})
    this.queued = undefined
    const startedAt = performance.now()
    clearInterval(this.pulse)
    this.pulse = setInterval(() => this.takePulse(startedAt), BUSY_MILLISECONDS / 2)
  }

  edit(build: Build): void {
    this.send({type: 'edit', patch: this.patcher.patchFor(build)})
  }

  input(event: InputEvent): void {
    this.inputsSent++
    if (!/^(pointer|keyUp)/.test(event.eventType)) this.lastTyped = this.inputsSent
    if (this.queued) this.queued.push(event)
    else this.send({type: 'input', event})
  }

  /** For a run that `isScripted`. */
  feed(script: ScriptPart): void {
    this.send({type: 'script', script})
  }

  command(command: Command): void {
    this.send({type: 'command', command})
  }

  /** Must come before an errand or a question in Lyric, unless the program has a Lyric file. */
  installLyric(script: string): void {
    if (!this.hasLyric) this.send({type: 'lyric', script})
    this.hasLyric = true
  }

  /** For a run that has been started. Resolves when the errand is done, which may be never. */
  errand(errand: Errand): Promise<ErrandResult> {
    if (this.stopping) return Promise.resolve(STOPPED)
    const id = ++this.errandsSent
    this.send({type: 'errand', id, errand})
    return new Promise((resolve) => this.errands.set(id, resolve))
  }

  /** The answer is empty if the worker is ended first. */
  ask(question: Question): Promise<Answer> {
    if (this.stopping) return Promise.resolve({})
    this.send({type: 'question', question})
    return new Promise((resolve) => this.asking.push(resolve))
  }

  /**
   * Has the run go no further. Resolves, when its last state has been handed over, to whether its
   * worker is still there to rewind it. One that is too busy to answer is ended.
   */
  halt(): Promise<boolean> {
    this.view = {...this.view, frame: {...this.view.frame, phase: 'stopped'}}
    this.halting ??= new Promise<boolean>((resolve) => {
      this.onStopped = () => resolve(true)
      this.send({type: 'stop'})
      this.gate?.open()
      setTimeout(() => {
        if (this.isStateDue) setTimeout(resolve, LAST_STATE_MILLISECONDS, false)
        else resolve(false)
      }, STOP_MILLISECONDS)
    }).then((isThere) => {
      if (isThere) this.halting = undefined
      else this.close()
      return isThere
    })
    return this.halting
  }

  /** No view follows. Resolves when the last state has been handed over and the worker is gone. */
  stop(): Promise<void> {
    this.stopping ??= this.halt().then((isThere) => (isThere ? this.close() : undefined))
    return this.stopping
  }

  /** Ends the worker at once, with no wait for its last state. */
  close(): void {
    this.stopping ??= Promise.resolve()
    clearInterval(this.pulse)
    for (const resolve of this.asking.splice(0)) resolve({})
    for (const resolve of this.errands.values()) resolve(STOPPED)
    for (const request of this.requests.values()) request.abort()
    this.sandbox.ports.worker.close()
    this.sandbox.close()
    if (!this.isStateDue) return
    const reason = 'the program was stopped before it could hand over its latest state'
    this.listener.onState({type: 'state unsaveable', reason})
  }

  private send(message: ToPlayer): void {
    this.sandbox.ports.worker.postMessage(message)
  }

  private hear(data: unknown): void {
    const message = readFromPlayer(data)
    if (!message) return
    this.lastHeard = performance.now()
    if (this.view.isBusy) this.update({isBusy: false})
    switch (message.type) {
      case 'frame':
        // A frame that crossed with STOP would show the run as live again.
        return this.update(this.halting ? {} : {frame: message.frame})
      case 'log': {
        const lines = (message.isFresh ? [] : this.view.log.lines)
          .concat(message.lines)
          .slice(-LIMITS.logLines)
        return this.update({log: {lines, total: message.total}})
      }
      case 'lines':
        this.gate?.noteHeard(message.lines)
        this.listener.onLines?.(message.lines)
        return this.update({})
      case 'answer':
        return this.asking.shift()?.(message.answer)
      case 'errand done':
        this.errands.get(message.id)?.(message.result)
        return void this.errands.delete(message.id)
      case 'request':
        return void this.answer(message.id, message.request)
      case 'request dropped':
        return this.requests.get(message.id)?.abort()
      case 'tones':
        return this.halting || this.stopping ? undefined : this.listener.onTones?.(message.tones)
      case 'alive':
        return
      case 'stopped':
        return this.onStopped?.()
      case 'state':
        this.isStateDue = false
        this.stateText = message.isAppended ? this.stateText + message.text : message.text
        return this.listener.onState({type: 'state', text: this.stateText})
      default:
        this.isStateDue = message.type === 'state changed'
        return this.listener.onState(message)
    }
  }

  private async answer(id: number, request: HostRequest): Promise<void> {
    if (!this.listener.onRequest) return
    const controller = new AbortController()
    this.requests.set(id, controller)
    const answer = await this.listener.onRequest(request, controller.signal)
    this.requests.delete(id)
    this.send({type: 'request answered', id, answer})
  }

  /** Input that is still on its way will change a prompt or a form, so a new one is held back until then. */
  private settledView(): RunView {
    const {frame} = this.view
    const {prompt, form} = frame
    if (!(prompt ?? form) || frame.inputsTaken >= this.lastTyped)
      this.shownQuestion = {prompt, form}
    return {...this.view, frame: {...frame, ...this.shownQuestion}}
  }

  private takePulse(startedAt: number): void {
    const silence = performance.now() - (this.lastHeard ?? startedAt)
    if (this.lastHeard === undefined && silence > START_MILLISECONDS) {
      this.update({frame: {...this.view.frame, phase: 'crashed', problem: NO_START}})
    } else if (
      this.lastHeard !== undefined &&
      silence > BUSY_MILLISECONDS &&
      !this.monitor.isHidden()
    ) {
      this.update({isBusy: true})
    }
    this.send({type: 'ping'})
  }

  private update(changes: Partial<RunView>): void {
    this.view = {...this.view, ...changes}
    if (this.isDrawPending) return
    this.isDrawPending = true
    this.monitor.refresh(() => {
      this.isDrawPending = false
      if (this.stopping) return
      this.listener.onView(this.settledView())
      this.send({type: 'shown'})
      this.gate?.open()
    })
  }
}
