import {Effect} from '../effects'
import {VerseError} from '../errors'
import type {Process} from '../process'
import type {Scheduler} from '../scheduler'
import type {Routine, RoutineFunction} from '../values'
import type {Wait} from '../wait'
import type {Result} from './messages'

const IDLE: Wait = {kind: 'message', about: 'the next entry of the REPL'}

export const CUT_SHORT = 'It was stopped before it gave a value.'

export class Interruption extends VerseError {}

export function stopped(): Result {
  return {error: new Interruption(CUT_SHORT)}
}

/** The process in which a REPL's entries run. It keeps its id and its mailbox from one to the next. */
export class Shell {
  private process?: Process
  private report?: (result: Result) => void

  constructor(private readonly scheduler: Scheduler) {}

  /** Runs `routine` in place of any that is still under way. `report` is called once. */
  enter(routine: Routine | RoutineFunction, report: (result: Result) => void): void {
    const reportOwn = (result: Result) => this.report === report && this.conclude(result)
    this.replaceWith(thenIdling(this.scheduler, reporting(routine, reportOwn)))
    this.report = report
  }

  interrupt(): void {
    if (this.living) this.replaceWith(thenIdling(this.scheduler))
  }

  close(): void {
    this.conclude(stopped())
    if (this.living) this.scheduler.kill(this.living)
  }

  private get living(): Process | undefined {
    const {process} = this
    return process?.outcome || process?.isEnding ? undefined : process
  }

  private replaceWith(routine: Routine): void {
    const {scheduler, living} = this
    this.conclude(stopped())
    if (!living) return void (this.process = scheduler.spawn(routine))
    scheduler.wake(living)
    living.exit({to: routine, wholeStack: true})
  }

  private conclude(result: Result): void {
    const {report} = this
    this.report = undefined
    report?.(result)
  }
}

/** Runs `routine`, and says how that went, also if its process is ended first. */
export function* reporting(
  routine: Routine | RoutineFunction,
  report: (result: Result) => void,
): Generator<unknown, void> {
  let result: Result | undefined
  try {
    result = {value: yield routine}
  } catch (error) {
    result = {error}
  } finally {
    report(result ?? stopped())
  }
}

function* thenIdling(scheduler: Scheduler, routine?: Routine): Generator<unknown, void> {
  if (routine) yield routine
  scheduler.idleShells++
  try {
    yield new Effect('ask', IDLE)
  } finally {
    scheduler.idleShells--
  }
}
