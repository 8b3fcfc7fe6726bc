import type {Build} from '../../compiler/build'
import type {InputEvent} from '../../runtime/events'
import {LIMITS} from '../../runtime/limits'
import type {Kept} from '../../runtime/state/store'
import type {Errand} from './errands'

/** What a run starts from. */
export interface Start {
  kept?: Kept
  seed: number
  /** As in a `Clock`. */
  origin: number
  /** It does not start `run`, and so has only the processes that errands start. */
  isIdle?: boolean
}

/** A stretch of a program's code, and what the clock told it. */
export interface Timed {
  now: number
  /** Each time that `Date` or `performance.now` gave, followed by how often in a row. */
  readings?: number[]
}

/** From one rest of a run to the next. The first step starts it, and each other has an event, an errand or a deadline. */
export interface Step extends Timed {
  event?: InputEvent
  errand?: Errand
  /** Set once the errand has ended in an error. */
  hasFailed?: boolean
  /** If the run was not at rest: how many turns the step before had taken. */
  cutsInAt?: number
  /** Whether the run waited for the event. Others only tell it which keys are held, and where the pointer is. */
  wasAwaited?: boolean
  /** Of the field or option that the event names. */
  place?: {index: number; count: number}
  deadline?: number
  /** On the scheduler's clock, which stands still while a run is paused. */
  time: number
  endTime: number
  /** Each `endTime` that a later one replaced, after the number of readings up to then. */
  earlier?: number[]
}

/** The code that a run had, from when `from` of its steps had begun. */
export interface Code extends Timed {
  build: Build
  from: number
  /** The run was played again from its start on this code, which was otherwise swapped in. */
  wasReplayed?: boolean
}

/** Rough sizes in memory. */
const BYTES = {step: 120, reading: 16, unit: 24}

/** All that it takes to play a run again. */
export class Recording {
  steps: Step[] = []
  codes: Code[] = []
  /** It went past its limit, and has let go of everything. */
  hasEnded = false

  private bytes = 0

  /** @param load The first run of the top level. */
  constructor(
    readonly start: Start,
    readonly load: Timed,
  ) {}

  addStep(step: Step): void {
    if (this.steps.length >= LIMITS.recordedEvents) this.end()
    const {event} = step
    const text =
      event?.eventType === 'line'
        ? event.text
        : event && 'value' in event
          ? String(event.value)
          : ''
    const entry = step.errand?.type === 'evaluate' ? step.errand.entry : undefined
    const code = entry ? ('lyric' in entry ? entry.lyric : entry.unit.code) : ''
    if (this.hasRoomFor(BYTES.step + 2 * text.length + 8 * code.length)) this.steps.push(step)
  }

  /** Of a series of edits with no step between them, only the last has had any effect. */
  addCode(code: Code): void {
    const isOutdone = (old?: Code) =>
      old?.from === code.from && (code.wasReplayed || !old.wasReplayed)
    while (isOutdone(this.codes.at(-1))) this.bytes -= sizeOf(this.codes.pop()!)
    if (this.hasRoomFor(sizeOf(code))) this.codes.push(code)
  }

  addReading(timed: Timed, time: number): void {
    const {readings} = timed
    if (readings && readings[readings.length - 2] === time) readings[readings.length - 1]!++
    else if (!this.hasRoomFor(BYTES.reading)) return
    else if (readings) readings.push(time, 1)
    else timed.readings = [time, 1]
  }

  /** The codes that it takes to replay the first `count` steps as they were. */
  codesFor(count: number): Code[] {
    const codes = this.codes.filter(({from}) => from <= count)
    return codes.slice(codes.findLastIndex(({wasReplayed}) => wasReplayed))
  }

  /** A recording of the first `count` steps, to go on from. */
  upTo(count: number): Recording {
    const part = new Recording(this.start, this.load)
    for (const step of this.steps.slice(0, count)) {
      part.addStep(step)
      part.bytes += ((step.readings?.length ?? 0) / 2) * BYTES.reading
    }
    for (const code of this.codes) if (code.from <= count) part.addCode(code)
    return part
  }

  end(): void {
    this.hasEnded = true
    this.steps = []
    this.codes = []
  }

  private hasRoomFor(bytes: number): boolean {
    if (!this.hasEnded && (this.bytes += bytes) > LIMITS.recordingBytes) this.end()
    return !this.hasEnded
  }
}

/** Builds share all but the edited units. */
function sizeOf({build}: Code): number {
  return build.files.reduce((sum, {units}) => sum + units.length * BYTES.unit, 5000)
}
