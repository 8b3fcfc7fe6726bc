import {Effect} from './effects'
import {EffectError} from './errors'
import {describe} from './format'
import {LIMITS, withCommas} from './limits'
import type {Mailbox} from './processes/mailbox'
import {carryOut} from './runners'
import type {Scheduler} from './scheduler'
import type {Site} from './trace'
import {isCalledRoutine, isFunction, isPromise, isRoutine} from './values'
import type {Routine, RoutineFunction} from './values'
import type {View, Wait} from './wait'
import type {World} from './world'

interface Frame {
  routine: Routine
  caller: Frame | undefined
  depth: number
  started: boolean
  site: Site
  shown: Shown | undefined
  /** Set by `retry`, `jump` and `kill`, and acted on when the routine has run its `finally` blocks. */
  exit: Exit | undefined
}

/** A view, and its number among all that the run has shown. */
export interface Shown {
  view: View
  order: number
}

export interface Exit {
  /** Unset if the process is to end. */
  to?: Routine
  wholeStack: boolean
}

export type Outcome = {status: 'finished'; value: unknown} | {status: 'crashed'; error: unknown}

const END: Exit = {wholeStack: true}

/** A stack of routines. Its scheduler moves it on, one effect at a time. There may be millions. */
export class Process {
  waiting: Wait | undefined = undefined
  outcome: Outcome | undefined = undefined
  /** Made for the first message that has to wait. */
  mailbox: Mailbox | undefined = undefined
  /** When the frame was due that other input last got in ahead of. Unset if something else woke it. */
  overtakenDeadline: number | undefined = undefined
  /** It has been killed, and is running its `finally` blocks. */
  isEnding = false
  /** It outlives the main process. Only its scheduler sets this. */
  isLasting = false
  /** These two belong to the scheduler's queues. */
  nextInTurn: Process | undefined = undefined
  sleeperIndex = -1

  private top: Frame | undefined = undefined
  private nextMethod: 'next' | 'throw' | 'return' = 'next'
  private nextValue: unknown = undefined

  constructor(
    readonly id: number,
    readonly scheduler: Scheduler,
    routine: Routine | RoutineFunction,
  ) {
    this.call(this.begin(routine))
  }

  get world(): World {
    return this.scheduler.world
  }

  /** The innermost of its routines' views. */
  get shown(): Shown | undefined {
    let frame = this.top
    while (frame && !frame.shown) frame = frame.caller
    return frame?.shown
  }

  /** Where the top routine is waiting. */
  get site(): Site | undefined {
    let frame = this.top
    while (frame?.site === 0) frame = frame.caller
    return frame?.site
  }

  /** Where each routine is waiting, outermost first. Verse's own have no site. */
  get sites(): Site[] {
    const sites: Site[] = []
    for (let frame = this.top; frame; frame = frame.caller)
      if (frame.site > 0) sites.push(frame.site)
    return sites.reverse()
  }

  /** Runs to the next `yield`, in whichever of its routines that is, and carries out what it yields. */
  takeTurn(): void {
    while (this.top && !this.step(this.top));
  }

  /** Makes `value` what the pending `yield` gives. */
  resume(value: unknown): void {
    this.continueWith('next', value)
  }

  /** Makes the pending `yield` throw. */
  fail(error: unknown): void {
    if (error instanceof EffectError) error.site ??= this.site
    this.world.context.trace.crash = {error, sites: []}
    this.continueWith('throw', error)
  }

  show(shown: Shown): void {
    this.top!.shown = shown
  }

  /** Calls `routine` if the program has not already. */
  begin(routine: Routine | RoutineFunction): Routine {
    return isCalledRoutine(routine) ? routine : this.world.context.latest(routine)()
  }

  /** Stops the top routine, or all of them, and starts another in their place. */
  exit(exit: Exit): void {
    // A `retry` in a `finally` block is no way out of being killed.
    if (this.top!.exit !== END) this.top!.exit = exit
    this.continueWith('return', undefined)
  }

  /** Stops all its routines. */
  end(): void {
    this.isEnding = true
    this.exit(END)
  }

  /** Makes `routine` the top one. */
  call(routine: Routine): void {
    const caller = this.top
    const depth = caller ? caller.depth + 1 : 1
    if (depth > LIMITS.nestedRoutines) {
      throw new EffectError(
        `Routines are nested more than ${withCommas(LIMITS.nestedRoutines)} deep, which is the limit.`,
        'To repeat a routine without nesting, try: yield retry(run)',
      )
    }
    this.top = {routine, caller, depth, started: false, site: 0, shown: undefined, exit: undefined}
  }

  /** Returns whether the routine yielded. If not, it has ended. */
  private step(frame: Frame): boolean {
    const {trace} = this.scheduler.world.context
    const {nextMethod, nextValue} = this
    this.resume(undefined)

    let result: IteratorResult<unknown>
    trace.site = frame.site
    trace.starting = !frame.started
    frame.started = true
    try {
      result =
        nextMethod === 'next' ? frame.routine.next(nextValue) : frame.routine[nextMethod](nextValue)
    } catch (error) {
      this.unwind(frame, error, nextMethod === 'throw' && Object.is(error, nextValue))
      return false
    } finally {
      trace.starting = false
    }
    if (result.done) {
      this.leave(frame, result.value)
      return false
    }

    frame.site = trace.site
    try {
      this.interpret(result.value)
    } catch (error) {
      this.fail(error)
    }
    return true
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

  private leave({exit, caller}: Frame, value: unknown): void {
    this.top = caller
    if (exit?.wholeStack && caller) this.exit(exit)
    else if (exit?.to) this.call(exit.to)
    else if (caller) this.resume(value)
    else this.outcome = {status: 'finished', value}
  }

  /** Passes an error that the top routine did not catch to the routine that called it. */
  private unwind(frame: Frame, error: unknown, cameFromAbove: boolean): void {
    const {trace} = this.world.context
    // Another process may have crashed while this one was in a `finally` block.
    const sites =
      (cameFromAbove && Object.is(trace.crash?.error, error) && trace.crash?.sites) || []
    sites.push(trace.site)
    trace.crash = {error, sites}
    this.top = frame.caller
    if (!frame.caller) this.outcome = {status: 'crashed', error}
    else if (frame.exit !== END) this.continueWith('throw', error)
    else {
      // If the callers could catch it, the process would live on.
      this.world.crashed(this.id, error)
      this.exit(END)
    }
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
