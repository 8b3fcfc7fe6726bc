import {charactersOf} from '../runtime/characters'
import {displayOf, type Display} from '../runtime/display'
import {AssertionFailure, VerseError} from '../runtime/errors'
import {
  animationFrame,
  FRAME_MILLISECONDS,
  keyDown,
  keyUp,
  type InputEvent,
} from '../runtime/events'
import {Log} from '../runtime/log'
import {isPicture, type Picture} from '../runtime/picture/shapes'
import {crashText} from '../runtime/problem'
import {launch} from '../runtime/processes/launcher'
import type {Result} from '../runtime/processes/messages'
import {Interruption, reporting, Shell} from '../runtime/processes/shell'
import {seededRandom, seedFrom} from '../runtime/random'
import {Scheduler} from '../runtime/scheduler'
import {Store} from '../runtime/state/store'
import {STUCK} from '../runtime/stuck'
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

/** Processes that take more turns than this without a rest are taken never to rest, and the test goes on. */
const TURNS_TO_REST = 250_000
/** From then on, they get this many for each event and timer. */
const RESTLESS_TURNS = 1000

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
  private shell?: Shell
  private failure?: {error: unknown}

  /** @param keepsLyric Whether Lyric's processes outlive the routine, as they do under RUN. */
  constructor(
    private readonly context: Context,
    routine: Routine | RoutineFunction,
    {state, seed = seedFrom(context.ambient.random), now}: SimulationOptions = {},
    keepsLyric = true,
  ) {
    const outer = context.ambient
    const origin =
      now === undefined ? outer.clock.origin + outer.clock.now() : new Date(now).getTime()
    const clock = {origin, now: () => this.time}
    this.ambient = {clock, random: seededRandom(seed), seed, print: outer.print}
    this.store = new Store(context, state === undefined ? undefined : {value: state})
    const log = (message: unknown) => this.log.write(message)
    const crashed = (id: number, error: unknown) => {
      if (error instanceof AssertionFailure) throw error
      const text = crashText(id, context.explain(error))
      log(text)
      outer.print(text)
    }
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
      const world = {context, clock, store: this.store, log, crashed, seed}
      return new Scheduler(world, context.afterLyric(routine, keepsLyric))
    })
    this.inside(() => this.settle(TURNS_TO_REST))
  }

  receive(event: InputEvent): void {
    if (event.eventType === 'animationFrame') {
      const end = this.time + event.elapsedFrames * FRAME_MILLISECONDS
      // This event stands for all the frames of that time, so the clock must not deliver its own.
      const wasListening = this.isListeningForFrames()
      this.advanceTo(end, () => this.scheduler.nextTimer?.kind === 'event')
      if (!wasListening) return
    }
    this.inside(() => {
      const turns = this.allowance
      refuseMisdirected(event, this.scheduler.waiting)
      this.scheduler.receive(event)
      this.settle(turns, event)
    })
    // Other processes may have had timers behind the frames.
    if (event.eventType === 'animationFrame') this.advanceTo(this.time)
  }

  type(text: string): void {
    for (const character of charactersOf(plainText(text))) {
      const key = /^\r?\n$/.test(character) ? 'Enter' : character
      this.receive(keyDown(key))
      if (this.scheduler.wants(keyUp(key))) this.receive(keyUp(key))
    }
  }

  wait(seconds: number): void {
    if (!(seconds > 0)) return
    this.advanceTo(this.time + seconds * 1000)
    while (!this.scheduler.isAtRest) {
      this.scheduler.beginStep()
      this.inside(() => this.settle(TURNS_TO_REST))
      if (seconds < Infinity) break
      this.advanceTo(Infinity)
    }
  }

  /** Runs `routine` as a REPL would. Its error is thrown from the call during which it comes. */
  evaluate(routine: Routine | RoutineFunction): void {
    this.shell ??= new Shell(this.scheduler)
    this.errand((report) => this.shell!.enter(routine, report))
  }

  evaluateLyric(text: string): void {
    this.evaluate(this.context.lyricRoutineOf(text))
  }

  launch(title: string, nth: number): void {
    this.errand((report) => this.scheduler.spawn(reporting(launch(title, nth), report)))
  }

  private errand(begin: (report: (result: Result) => void) => void): void {
    this.inside(() => {
      if (this.scheduler.outcome) throw new VerseError('The simulated program has ended already.')
      const turns = this.allowance
      this.scheduler.beginStep()
      begin((result) => {
        if ('error' in result && !(result.error instanceof Interruption)) this.failure ??= result
      })
      this.settle(turns)
    })
  }

  private get allowance(): number {
    return this.scheduler.isAtRest ? TURNS_TO_REST : RESTLESS_TURNS
  }

  private isListeningForFrames(): boolean {
    return this.scheduler.awaits(animationFrame(1))
  }

  private advanceTo(end: number, skipsDeadline?: () => boolean): void {
    this.inside(() => {
      for (;;) {
        const deadline = this.scheduler.nextDeadline
        if (deadline === Infinity || deadline > end + TOLERANCE_MILLISECONDS) break
        if (skipsDeadline?.()) break
        this.time = Math.max(this.time, deadline)
        const turns = this.allowance
        this.scheduler.wakeSleepers()
        this.settle(turns)
      }
    })
    if (end < Infinity) this.time = Math.max(this.time, end)
  }

  private settle(turns: number, cause?: InputEvent): void {
    const {scheduler} = this
    const wasOver = scheduler.outcome !== undefined
    const mayGoOn = () => scheduler.waitsForWorld || scheduler.main.outcome !== undefined
    scheduler.run(() => scheduler.effort >= turns && scheduler.canBeCutInto && mayGoOn())
    const {failure} = this
    this.failure = undefined
    if (failure) throw failure.error
    const {outcome} = scheduler
    if (outcome?.status === 'crashed' && !wasOver) {
      this.onRest?.(cause)
      throw outcome.error
    }
    const shown = this.scheduler.shown()
    this.view = displayOf(shown)
    this.pictures = shown.filter(isPicture)
    this.display = [...this.view.lines, ...questionLines(this.scheduler.waiting)]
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
      const fields = this.scheduler?.waiting?.form?.fields ?? []
      const display = [
        ...this.display,
        ...fields.map(
          ({label, content, problem}) => `${label}: ${content}${problem ? `  (${problem})` : ''}`,
        ),
      ]
      if (error instanceof VerseError && this.scheduler?.waiting?.kind === 'message')
        error.hint ??= STUCK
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
      if (this.scheduler?.outcome) this.display = []
      throw error
    } finally {
      context.ambient = ambient
      context.trace.site = site
    }
  }
}
