import {charactersOf} from '../runtime/characters'
import {displayOf, type Display} from '../runtime/display'
import {VerseError} from '../runtime/errors'
import {FRAME_MILLISECONDS, keyDown, keyUp, type InputEvent} from '../runtime/events'
import {Log} from '../runtime/log'
import {isPicture, type Picture} from '../runtime/picture/shapes'
import {seededRandom, seedFrom} from '../runtime/random'
import {Scheduler} from '../runtime/scheduler'
import {Store} from '../runtime/state/store'
import {plainText} from '../runtime/styled-text'
import type {Routine, RoutineFunction} from '../runtime/values'
import {questionLines} from '../runtime/wait'
import type {Ambient, Context} from '../runtime/world'
import {refuseMisdirected} from './misdirected'

export interface SimulationOptions {
  state?: unknown
  seed?: number
  /** The date at which it starts. */
  now?: string | number | Date
}

/** Sums of decimals such as 0.1 + 0.2 miss their deadline by less than this. */
const TOLERANCE_MILLISECONDS = 1e-4

const SHOWN_LOG_LINES = 12
const SHOWN_DISPLAY_LINES = 60

/** A run on the real interpreter, with a virtual clock and a state of its own. */
export class Simulation {
  readonly log = new Log()
  readonly store: Store
  readonly scheduler: Scheduler
  /** What the view gave when the run last came to rest. */
  view: Display = {lines: []}
  pictures: Picture[] = []
  /** The view's lines then, and those of a prompt or a menu. */
  display: string[] = []

  /** Milliseconds since the start. */
  time = 0
  /** Called each time the run has come to rest or crashed. */
  onRest?: (cause?: InputEvent) => void

  private readonly ambient: Ambient

  constructor(
    private readonly context: Context,
    routine: Routine | RoutineFunction,
    {state, seed = seedFrom(context.ambient.random), now}: SimulationOptions = {},
  ) {
    const outer = context.ambient
    const origin =
      now === undefined ? outer.clock.origin + outer.clock.now() : new Date(now).getTime()
    const clock = {origin, now: () => this.time}
    this.ambient = {clock, random: seededRandom(seed), seed, print: outer.print}
    this.store = new Store(context, state === undefined ? undefined : {value: state})
    const log = (message: unknown) => this.log.write(message)
    context.trace.onSimulation?.(this)

    this.scheduler = this.inside(() => {
      this.store.retype()
      if (state !== undefined && context.definition('getStateType') === undefined) {
        throw new VerseError(
          'simulate was given a state, but getStateType is not defined.',
          'Add: getStateType() { return {score: isNumber} }',
        )
      }
      if (this.store.mismatch !== undefined) {
        throw new VerseError(`The state given to simulate does not fit: ${this.store.mismatch}`)
      }
      return new Scheduler({context, clock, store: this.store, log, seed}, routine)
    })
    this.inside(() => this.settle())
  }

  receive(event: InputEvent): void {
    if (event.eventType === 'animationFrame') {
      const end = this.time + event.elapsedFrames * FRAME_MILLISECONDS
      // This event stands for all the frames of that time, so the clock must not deliver its own.
      const wasListening = this.isListeningForFrames()
      this.advanceTo(end, () => this.isListeningForFrames())
      if (!wasListening) return
    }
    this.inside(() => {
      refuseMisdirected(event, this.scheduler.main.waiting)
      this.scheduler.receive(event)
      this.settle(event)
    })
  }

  type(text: string): void {
    for (const character of charactersOf(plainText(text))) {
      const key = /^\r?\n$/.test(character) ? 'Enter' : character
      this.receive(keyDown(key))
      if (this.scheduler.wants(keyUp(key))) this.receive(keyUp(key))
    }
  }

  wait(seconds: number): void {
    if (seconds > 0) this.advanceTo(this.time + seconds * 1000)
  }

  private isListeningForFrames(): boolean {
    return this.scheduler.main.waiting?.kind === 'event'
  }

  private advanceTo(end: number, skipsDeadline?: () => boolean): void {
    this.inside(() => {
      for (;;) {
        const deadline = this.scheduler.nextDeadline
        if (deadline === Infinity || deadline > end + TOLERANCE_MILLISECONDS) break
        if (skipsDeadline?.()) break
        this.time = Math.max(this.time, deadline)
        this.scheduler.wakeSleeper()
        this.settle()
      }
    })
    if (end < Infinity) this.time = Math.max(this.time, end)
  }

  private settle(cause?: InputEvent): void {
    const wasOver = this.scheduler.main.outcome !== undefined
    this.scheduler.run()
    const {outcome} = this.scheduler.main
    if (outcome?.status === 'crashed' && !wasOver) {
      this.onRest?.(cause)
      throw outcome.error
    }
    const shown = this.scheduler.shown()
    this.view = displayOf(shown)
    this.pictures = shown.filter(isPicture)
    this.display = [...this.view.lines, ...questionLines(this.scheduler.main.waiting)]
    this.onRest?.(cause)
  }

  /** Runs `action` with `Date` and `Math.random` answering from this simulation. An error gets its screen. */
  inside<Result>(action: () => Result): Result {
    const {context} = this
    const {ambient} = context
    const {site} = context.trace
    context.ambient = this.ambient
    try {
      return action()
    } catch (error) {
      const log = this.log.tail().lines.slice(-SHOWN_LOG_LINES)
      const fields = this.scheduler?.main.waiting?.form?.fields ?? []
      const display = [
        ...this.display,
        ...fields.map(
          ({label, content, problem}) => `${label}: ${content}${problem ? `  (${problem})` : ''}`,
        ),
      ]
      if (log.length + display.length > 0) {
        context.trace.simulated = {
          error,
          screen: {
            log,
            display: display.slice(0, SHOWN_DISPLAY_LINES),
            pictures: this.view.pictures,
          },
        }
      }
      if (this.scheduler?.main.outcome) this.display = []
      throw error
    } finally {
      context.ambient = ambient
      context.trace.site = site
    }
  }
}
