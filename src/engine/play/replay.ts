import {LIMITS} from '../../runtime/limits'
import {Guard} from '../guard'
import {aimed} from './aim'
import type {Code, Recording, Step} from './recording'
import {Run, type Sight} from './run'

/** A step may take this long, and so many times what it took when it was played. */
const STEP_MILLISECONDS = 200
const SLOWDOWN = 10
const LOAD_MILLISECONDS = LIMITS.unaskedMilliseconds
const MOST_EXTRA_WAITS = 1000

/** Plays a recording again, out of sight and under guard. Nothing of it reaches the host. */
export class Replay {
  readonly run: Run
  /** How many of the recording's steps have begun. */
  count = 0
  hasRunAway = false
  /** The code had no use for some input that the recorded run took. */
  hasStrayed = false

  private readonly guard: Guard
  private nextCode = 1
  private extraWaits = 0
  private millisecondsLeft: number = LOAD_MILLISECONDS

  /** @param codes The first is loaded, and the others are swapped in when their time comes. */
  constructor(
    private readonly recording: Recording,
    public codes: Code[],
    private readonly now: () => number,
  ) {
    this.guard = new Guard({now, isSuperseded: () => false})
    this.run = new Run(codes[0]!.build, recording.start, this.guard)
    this.guarded(() => this.run.load(recording.load))
  }

  /** Returns true once the first `count` steps are done, or the run is over. */
  advance(count: number, shouldPause: () => boolean): boolean {
    const {run} = this
    while (!run.isOver && !this.hasRunAway) {
      const code = this.codes[this.nextCode]
      if (!this.isStepDone) {
        const isCut = this.recording.steps[this.count]?.cutsInAt !== undefined
        this.guarded(() =>
          run.advance(isCut ? () => this.isStepDone || shouldPause() : shouldPause),
        )
        if (!this.isStepDone) return this.hasRunAway
      } else if (code && code.from <= this.count) {
        this.nextCode++
        this.millisecondsLeft = LOAD_MILLISECONDS
        this.guarded(() => run.swap(code.build, code))
      } else if (this.count >= count) {
        break
      } else if (shouldPause()) {
        return false
      } else {
        this.begin(this.recording.steps[this.count]!)
      }
    }
    return true
  }

  view(): Sight {
    this.millisecondsLeft = LOAD_MILLISECONDS
    return this.guarded(() => this.run.view())
  }

  /** Takes the guard off, so that the run can go on live. */
  release(): Run {
    this.guard.release()
    this.run.program.dropGuard()
    return this.run
  }

  /** It is at rest, or as far as it was when the next step cut in. */
  private get isStepDone(): boolean {
    const {run, recording, count} = this
    return run.isAtRest || run.scheduler!.turns >= (recording.steps[count]?.cutsInAt ?? Infinity)
  }

  private begin(step: Step): void {
    const {run} = this
    const waiting = run.scheduler?.waiting
    this.millisecondsLeft = STEP_MILLISECONDS + SLOWDOWN * (step.endTime - step.time)
    // An edit may have added a pause, in which this key would now be dropped.
    const isEarly = step.wasAwaited && waiting?.kind === 'time' && waiting.until! < Infinity
    if (isEarly && this.extraWaits++ < MOST_EXTRA_WAITS) {
      return run.begin({now: step.now, time: step.time, endTime: step.time, deadline: step.time})
    }
    this.extraWaits = 0
    this.count++
    if (!run.scheduler || step.errand) return this.guarded(() => run.begin(step))
    if (!step.wasAwaited) return run.begin(step)
    const event = aimed(step, waiting)
    this.hasStrayed ||= !event || !run.scheduler.awaits(event)
    if (event) run.begin(event === step.event ? step : {...step, event})
  }

  private guarded<Result>(action: () => Result): Result {
    const started = this.now()
    this.guard.start(this.millisecondsLeft)
    const result = action()
    this.millisecondsLeft -= this.now() - started
    this.hasRunAway ||=
      this.guard.stop !== undefined || (this.millisecondsLeft < 0 && !this.isStepDone)
    return result
  }
}
