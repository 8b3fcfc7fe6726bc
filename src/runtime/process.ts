import type {Controls} from './controls'
import {Effect} from './effects'
import {EffectError} from './errors'
import {describe} from './format'
import {LIMITS, withCommas} from './limits'
import {carryOut} from './runners'
import type {Site} from './trace'
import {isCalledRoutine, isFunction, isPromise, isRoutine} from './values'
import type {Routine, RoutineFunction} from './values'
import type {View, Wait} from './wait'
import type {World} from './world'

interface Frame {
  routine: Routine
  started: boolean
  site: Site
  view?: View
  /** Set by `retry` and `jump`, and acted on when the routine has run its `finally` blocks. */
  exit?: Exit
}

export interface Exit {
  to: Routine
  wholeStack: boolean
}

export type Outcome = {status: 'finished'; value: unknown} | {status: 'crashed'; error: unknown}

/** A stack of routines. Its scheduler moves it on, one effect at a time. */
export class Process {
  waiting?: Wait
  outcome?: Outcome
  /** When the timer that last woke it was due. Unset if something else woke it. */
  lastDeadline?: number
  /** When the frame was due that other input last got in ahead of. Unset if something else woke it. */
  overtakenDeadline?: number

  /** How many forms it has shown. */
  forms = 0

  private readonly frames: Frame[] = []
  private nextMethod: 'next' | 'throw' | 'return' = 'next'
  private nextValue: unknown

  constructor(
    readonly world: World,
    readonly controls: Controls,
    routine: Routine | RoutineFunction,
  ) {
    this.call(this.begin(routine))
  }

  /** The view that covers all others. */
  get view(): View | undefined {
    return this.waiting?.view ?? this.frames.findLast((frame) => frame.view)?.view
  }

  /** Where the top routine is waiting. */
  get site(): Site | undefined {
    return this.frames.findLast(({site}) => site > 0)?.site
  }

  /** Where each routine is waiting, outermost first. Verse's own have no site. */
  get sites(): Site[] {
    return this.frames.map(({site}) => site).filter((site) => site > 0)
  }

  /** Runs the top routine to its next `yield`, and carries out what it yields. */
  step(): void {
    const frame = this.top
    const {trace} = this.world.context
    const {nextMethod, nextValue} = this
    this.resume(undefined)

    let result: IteratorResult<unknown>
    trace.site = frame.site
    trace.starting = !frame.started
    frame.started = true
    try {
      result = frame.routine[nextMethod](nextValue)
    } catch (error) {
      return this.unwind(error, nextMethod === 'throw' && Object.is(error, nextValue))
    } finally {
      trace.starting = false
    }
    if (result.done) return this.leave(result.value)

    frame.site = trace.site
    try {
      this.interpret(result.value)
    } catch (error) {
      if (error instanceof EffectError) error.site ??= frame.site
      trace.crash = {error, sites: []}
      this.continueWith('throw', error)
    }
  }

  /** Makes `value` what the pending `yield` gives. */
  resume(value: unknown): void {
    this.continueWith('next', value)
  }

  show(view: View): void {
    this.top.view = view
  }

  /** Calls `routine` if the program has not already. */
  begin(routine: Routine | RoutineFunction): Routine {
    return isCalledRoutine(routine) ? routine : this.world.context.latest(routine)()
  }

  /** Stops the top routine, or all of them, and starts another in their place. */
  exit(exit: Exit): void {
    this.top.exit = exit
    this.continueWith('return', undefined)
  }

  private get top(): Frame {
    return this.frames[this.frames.length - 1]!
  }

  private continueWith(method: 'next' | 'throw' | 'return', value: unknown): void {
    this.nextMethod = method
    this.nextValue = value
  }

  private interpret(yielded: unknown): void {
    if (yielded instanceof Effect) carryOut(yielded, this)
    else if (isRoutine(yielded)) this.call(this.begin(yielded))
    else throw notAnEffect(yielded)
  }

  /** Makes `routine` the top one. */
  call(routine: Routine): void {
    if (this.frames.length >= LIMITS.nestedRoutines) {
      throw new EffectError(
        `Routines are nested more than ${withCommas(LIMITS.nestedRoutines)} deep, which is the limit.`,
        'To repeat a routine without nesting, try: yield retry(run)',
      )
    }
    this.frames.push({routine, started: false, site: 0, view: undefined, exit: undefined})
  }

  private leave(value: unknown): void {
    const {exit} = this.frames.pop()!
    const isLast = this.frames.length === 0
    if (exit?.wholeStack && !isLast) this.exit(exit)
    else if (exit) this.call(exit.to)
    else if (isLast) this.outcome = {status: 'finished', value}
    else this.resume(value)
  }

  /** Passes an error that the top routine did not catch to the routine that called it. */
  private unwind(error: unknown, cameFromAbove: boolean): void {
    const {trace} = this.world.context
    const sites = (cameFromAbove && trace.crash?.sites) || []
    sites.push(trace.site)
    trace.crash = {error, sites}
    this.frames.pop()
    if (this.frames.length === 0) this.outcome = {status: 'crashed', error}
    else this.continueWith('throw', error)
  }
}

function notAnEffect(yielded: unknown): EffectError {
  const message = `A routine can yield only effects and routines, but this yielded ${describe(yielded)}.`
  if (isFunction(yielded)) {
    return new EffectError(
      message,
      'Call it if it makes an effect, as in yield waitForChar(). If it is meant as a routine, put a * before its name.',
    )
  }
  return new EffectError(
    message,
    isPromise(yielded) ? 'To pause, try: yield wait(1)' : 'To show a value, try: yield log(value)',
  )
}
