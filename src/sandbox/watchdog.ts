import type {Build} from '../compiler/build'
import type {CheckEvent} from '../engine/check-events'
import {LIMITS} from '../runtime/limits'
import {BuildPatcher} from './build-patch'
import {NO_START, START_MILLISECONDS, type SandboxPorts, type ToChecker} from './messages'
import {readFromChecker} from './untrusted'

/** A worker that has not taken a new edit by then is asked to drop what it is doing. */
const INTERRUPT_MILLISECONDS = 15
/** One that has still not taken it is inside something that no guard sees, and is replaced. */
const REPLACE_MILLISECONDS = 250
/** A guard gets this long past the limit to stop the code itself, and so to name its line. */
const GRACE_MILLISECONDS = 300

export interface Job {
  edit: number
  build: Build
}

/** Gets each build checked in a sandbox, and replaces the sandbox when it hangs. */
export class Watchdog {
  private ports?: SandboxPorts
  private patcher = new BuildPatcher()
  private probedPatcher = new BuildPatcher()
  private savedState?: string
  private job?: Job & {stuck: string[]; announcesAll: boolean}
  private isTaken = false
  private isFinished = false
  /** The user's code that the worker last said it would run. */
  private step?: string
  private isPinned = false
  private lastHeard = 0
  private timer?: ReturnType<typeof setTimeout>

  constructor(
    private readonly onEvent: (event: CheckEvent, job: Job) => void,
    private readonly requestSandbox: () => void,
  ) {}

  attach(ports: SandboxPorts): void {
    this.ports = ports
    this.patcher = new BuildPatcher()
    this.probedPatcher = new BuildPatcher()
    this.step = undefined
    ports.worker.onmessage = ({data}) => this.hear(data)
    this.setSavedState(this.savedState)
    this.sendJob()
  }

  setSavedState(text: string | undefined): void {
    this.savedState = text
    this.send({type: 'saved state', text})
  }

  check(job: Job): void {
    this.job = {...job, stuck: [], announcesAll: false}
    this.sendJob()
  }

  /** This has no deadline, because the check has run the same code. If it hangs, the next edit finds out. */
  inspect({edit, build}: Job): void {
    if (this.ports) this.send({type: 'inspect', edit, patch: this.probedPatcher.patchFor(build)})
  }

  /** Forgets the job, so that no timer is left. */
  close(): void {
    clearTimeout(this.timer)
    this.job = undefined
  }

  private send(message: ToChecker): void {
    this.ports?.worker.postMessage(message)
  }

  private sendJob(): void {
    if (!this.job || !this.ports) return
    const {edit, build, stuck, announcesAll} = this.job
    this.send({type: 'check', edit, patch: this.patcher.patchFor(build), stuck, announcesAll})
    // Steady typing must not keep a hung worker alive, so the oldest unanswered edit counts.
    const isStillWaiting = !this.isTaken && this.step !== undefined
    this.isTaken = this.isFinished = false
    if (isStillWaiting) return
    this.lastHeard = performance.now()
    this.after(INTERRUPT_MILLISECONDS, () => {
      if (!this.isTaken && this.step !== undefined) this.ports?.interrupt.postMessage(undefined)
      this.watch()
    })
  }

  private hear(data: unknown): void {
    const message = readFromChecker(data)
    if (!message || !this.job) return
    const {edit, events, step, isPinned} = message
    this.lastHeard = performance.now()
    this.isPinned = isPinned
    this.step = step ?? this.step
    if (edit !== this.job.edit) return
    if (this.isFinished) {
      for (const event of events) if (event.type === 'insight') this.onEvent(event, this.job)
      return
    }
    if (!this.isTaken) this.step = step
    this.isTaken = true
    for (const event of events) {
      this.isFinished = event.type === 'finished'
      this.onEvent(event, this.job)
    }
  }

  private get patience(): number {
    if (this.step === undefined) return START_MILLISECONDS
    const knowsWhatRuns = this.isTaken && (this.isPinned || this.job?.announcesAll)
    return knowsWhatRuns ? LIMITS.unaskedMilliseconds + GRACE_MILLISECONDS : REPLACE_MILLISECONDS
  }

  private watch(): void {
    if (this.isFinished) return
    const left = this.lastHeard + this.patience - performance.now()
    if (left > 0) this.after(Math.min(left, REPLACE_MILLISECONDS), () => this.watch())
    else this.giveUp()
  }

  private giveUp(): void {
    const {job, step} = this
    if (!job) return
    if (step !== undefined && this.isTaken && !this.isPinned && !job.announcesAll) {
      // It went silent somewhere in a batch. The next try says exactly where.
      job.announcesAll = true
    } else if (step === undefined || (this.isTaken && job.stuck.includes(step))) {
      // Trying again would end the same way. The next edit gets the new sandbox.
      this.job = undefined
      this.onEvent({type: 'broken', problem: NO_START}, job)
      this.onEvent({type: 'finished'}, job)
    } else if (this.isTaken) {
      job.stuck.push(step)
    }
    this.ports?.worker.close()
    this.ports = undefined
    this.requestSandbox()
  }

  private after(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(action, milliseconds)
  }
}
