import {Effect, LIMITS, VerseError, withCommas} from '../runtime/for-languages'
import type {Routine} from '../runtime/values'
import type {Bindings} from './bindings'
import {apply, evaluateCall} from './calls'
import {errorAt} from './errors'
import type {Scope} from './scope'
import {positionText, siteAt} from './source'
import {EMPTY, isCall, Name, type Fiber, type List, type Value} from './values'
import {valueOf} from './variables'

/** Goes on with the value that a `Pending` was waiting for. */
export type Resume = (value: Value, pending: Pending, machine: Machine) => void

/** Work that is left to do. All of it has this one shape, so a fiber's can be copied. */
export interface Pending {
  resume: Resume
  form: List
  scope: Scope | undefined
  /** These three mean what `resume` takes them to. */
  index: number
  subject: Value
  values: Value[] | undefined
  next: Pending | undefined
  depth: number
}

/** A process's turn is this many steps, unless it yields an effect first. */
const STEPS_PER_TURN = 1000
const ITEMS_PER_STEP = 8

export const PAUSE = new Effect('pause', undefined)

/** What `try` leaves pending. An error that reaches it becomes its value. */
export const endTry: Resume = (value, _, machine) => machine.give(value)

/**
 * Evaluates forms a small step at a time, with what is left to do in a list of its own. So it can
 * stop after any step, a tail call leaves nothing behind, and recursion needs no JavaScript stack.
 */
export class Machine {
  pending: Pending | undefined = undefined
  fiber: Fiber | undefined = undefined
  /** That of the form which is being evaluated. */
  scope: Scope | undefined = undefined
  /** The latest form that has a place in the source. */
  at: List = EMPTY

  private stepsLeft = 0
  /** What to evaluate next. If it is unset, `value` goes to what is pending. */
  private form: List | undefined = undefined
  private value: Value = null
  private effect: unknown = undefined
  private read: ((result: unknown) => Value) | undefined = undefined

  constructor(readonly bindings: Bindings) {}

  /** A routine that does what the machine has been set to, and gives the value. */
  private *run(): Generator<unknown, Value> {
    const {context} = this.bindings.session
    while (!this.takeTurn()) {
      const {effect = PAUSE, read, at} = this
      this.effect = this.read = undefined
      const site = at.place ? siteAt(at.place) : 0
      // Outside the `try`, so that no program can catch being stopped.
      context.checkpoint(site)
      context.trace.site = site
      try {
        const result: unknown = yield effect
        if (read) this.value = read(result)
      } catch (error) {
        this.raise(error)
      }
    }
    return this.value
  }

  /** A routine that calls `callee`. */
  calling(callee: Value, args: Value[]): Routine {
    this.then(startCall, this.at, undefined, 0, callee, args)
    return this.run()
  }

  /** A routine that evaluates the items of `form` from `index` on, at the top level. */
  evaluating(form: List, index: number): Generator<unknown, Value> {
    this.then(nextInSequence, form, undefined, index)
    return this.run()
  }

  give(value: Value): void {
    this.value = value
  }

  evaluate(expression: Value, scope: Scope | undefined): void {
    if (!isCall(expression)) return this.give(this.atom(expression, scope))
    this.form = expression
    this.scope = scope
  }

  /** The value of anything but a call. */
  atom(expression: Value, scope: Scope | undefined): Value {
    return expression instanceof Name ? valueOf(expression, scope, this.bindings) : expression
  }

  /** Evaluates the items of `form` from `index` on, the last of them as a tail call. */
  sequence(form: List, index: number, scope: Scope | undefined): void {
    if (form.place) this.at = form
    if (index + 1 < form.length) this.then(nextInSequence, form, scope, index + 1)
    this.evaluate(form.at(index) ?? null, scope)
  }

  /** Has `resume` get the value of what is evaluated next. */
  then(
    resume: Resume,
    form: List,
    scope: Scope | undefined,
    index = 0,
    subject: Value = null,
    values?: Value[],
  ): void {
    const next = this.pending
    const depth = next ? next.depth + 1 : 1
    if (depth > LIMITS.lyricDepth) throw this.tooDeep()
    this.pending = {resume, form, scope, index, subject, values, next, depth}
  }

  /** Counts work on so many items or characters as steps, so that long work ends the turn. */
  charge(items: number): void {
    this.stepsLeft -= Math.floor(items / ITEMS_PER_STEP)
  }

  /** Ends the turn by yielding an effect or a routine. `read` makes a value of what that gives. */
  perform<Result>(effect: unknown, read: (result: Result) => Value): void {
    this.effect = effect
    this.read = read as (result: unknown) => Value
  }

  /** Puts what is pending aside, and goes on with what the fiber has left to do. */
  enter(fiber: Fiber): void {
    const depth = (this.fiber?.caller?.depth ?? 0) + (this.pending?.depth ?? 0) + 1
    if (depth > LIMITS.lyricDepth) throw this.tooDeep()
    fiber.caller = {pending: this.pending, fiber: this.fiber, depth}
    fiber.status = 'running'
    this.pending = fiber.pending
    this.fiber = fiber
    fiber.pending = undefined
  }

  /** Goes back to whatever resumed the running fiber. */
  leave(fiber: Fiber, status: 'suspended' | 'done'): void {
    fiber.status = status
    fiber.pending = this.pending
    this.pending = fiber.caller!.pending
    this.fiber = fiber.caller!.fiber
    fiber.caller = undefined
  }

  /** Returns whether all is done. */
  private takeTurn(): boolean {
    this.stepsLeft = STEPS_PER_TURN
    while (this.stepsLeft-- > 0 && this.effect === undefined) {
      const {form, pending} = this
      try {
        if (form) {
          this.form = undefined
          if (form.place) this.at = form
          evaluateCall(form, this.scope, this)
        } else if (pending) {
          this.pending = pending.next
          if (pending.form.place) this.at = pending.form
          pending.resume(this.value, pending, this)
        } else if (this.fiber) {
          this.leave(this.fiber, 'done')
        } else {
          return true
        }
      } catch (error) {
        this.raise(error)
      }
    }
    return false
  }

  /** Drops what is pending up to the nearest `try`. With none, the process has crashed. */
  private raise(thrown: unknown): void {
    const error = errorAt(thrown, this.at)
    this.form = this.effect = undefined
    const {terminal} = this.bindings
    if (terminal !== undefined && error instanceof VerseError) error.shell = terminal
    this.give(error)
    while (this.pending?.resume !== endTry) {
      if (this.pending) this.pending = this.pending.next
      else if (this.fiber) this.leave(this.fiber, 'done')
      else throw error
    }
  }

  private tooDeep(): VerseError {
    const {place} = this.at
    const where = place ? ` at ${positionText(place.source, place.from)}` : ''
    return new VerseError(
      `The recursion${where} is more than ${withCommas(LIMITS.lyricDepth)} deep, which is the limit.`,
      'What should stop it? A call that is the last thing its function does has no limit.',
    )
  }
}

const nextInSequence: Resume = (_, {form, index, scope}, machine) =>
  machine.sequence(form, index, scope)

const startCall: Resume = (_, {subject, values}, machine) =>
  apply(subject, values!, undefined, machine)
