import type {Clock} from '../../runtime/world'
import type {Recording, Step, Timed} from './recording'

/** Code that reads the clock more often than was recorded must still see it move, or it might wait for ever. */
const UNRECORDED_TICK_MILLISECONDS = 0.01

/** Waits that begin within this time of one another count from the same moment, and so end in one step. */
const GRAIN_MILLISECONDS = 3

interface Cursor {
  timed: Timed
  index: number
  repeats: number
  latest: number
}

/** The time in a run: real and recorded while it is live, and from the recording in a replay. */
export class RunClock {
  /** While a timer wakes the run, all that it asks is answered from the start of the step. */
  isWaking = false
  /** Views are drawn any number of times, so they see time stand still and leave no readings. */
  isFrozen = false
  step: Step = {now: 0, time: 0, endTime: 0}

  readonly forScheduler: Clock
  readonly forProgram: Clock

  private live?: {clock: Clock; recording: Recording}
  /** How long the run has been paused in all. */
  private lag = 0
  private cursor = cursorAt(this.step)
  /** How often the scheduler has read the clock in this step, and its place in `step.earlier`. */
  private reads = 0
  private earlierIndex = 0

  constructor(origin: number) {
    this.forScheduler = {origin, now: () => this.schedulerTime()}
    this.forProgram = {origin, now: () => this.programTime()}
  }

  /** Goes on in real time from where its last step ended, or from `time`. */
  goLive(clock: Clock, recording: Recording, time = this.step.endTime): void {
    this.live = {clock, recording}
    this.lag = clock.now() - time
  }

  /** Where the scheduler's clock stands just now. Only for a live run. */
  get time(): number {
    return this.live!.clock.now() - this.lag
  }

  /** When the host's clock gets to `time`. */
  toHost(time: number): number {
    return time + this.lag
  }

  enter(step: Step): void {
    this.step = step
    this.reads = this.earlierIndex = 0
    this.cursor = cursorAt(step)
  }

  /** Notes how long the step has taken so far, by which a replay knows how long to give it. */
  noteEnd(): void {
    this.readLive()
  }

  /** For code that runs between two steps. */
  during(timed: Timed, action: () => void): void {
    const {cursor} = this
    this.cursor = cursorAt(timed)
    try {
      action()
    } finally {
      this.cursor = cursor
    }
  }

  private schedulerTime(): number {
    const {step} = this
    if (this.isWaking) return step.time
    const time = this.live ? this.readLive() : this.readRecorded()
    this.reads++
    return time
  }

  private readLive(): number {
    const {step, reads, time} = this
    const isRead = reads > (step.earlier?.at(-2) ?? 0)
    if (isRead && time - step.endTime < GRAIN_MILLISECONDS) return step.endTime
    if (isRead) (step.earlier ??= []).push(reads, step.endTime)
    return (step.endTime = time)
  }

  private readRecorded(): number {
    const {earlier = [], endTime} = this.step
    while (this.reads >= (earlier[this.earlierIndex] ?? Infinity)) this.earlierIndex += 2
    return earlier[this.earlierIndex + 1] ?? endTime
  }

  private programTime(): number {
    const {cursor, live} = this
    if (this.isFrozen) return this.step.now
    if (live) {
      const time = live.clock.now()
      live.recording.addReading(cursor.timed, time)
      return time
    }
    const {readings = []} = cursor.timed
    if (cursor.index >= readings.length) return (cursor.latest += UNRECORDED_TICK_MILLISECONDS)
    cursor.latest = readings[cursor.index]!
    if (++cursor.repeats >= readings[cursor.index + 1]!) {
      cursor.index += 2
      cursor.repeats = 0
    }
    return cursor.latest
  }
}

function cursorAt(timed: Timed): Cursor {
  return {timed, index: 0, repeats: 0, latest: timed.now}
}
