import {Controls} from './controls'
import {withoutStyles, type InputEvent} from './events'
import {Process} from './process'
import {seededRandom} from './random'
import type {Routine, RoutineFunction} from './values'
import type {World} from './world'

/** Keeps the random numbers of one moment's view unlike those of the next. */
const SCATTER = 0x9e3779b1

/**
 * Owns a run's process and decides when it moves. It has no timers of its own: its host asks for
 * `nextDeadline`, lets real or virtual time pass, and calls `wakeSleeper`.
 */
export class Scheduler {
  readonly main: Process
  readonly controls = new Controls()
  private wakes = 0

  constructor(
    private readonly world: World,
    routine: Routine | RoutineFunction,
  ) {
    this.main = new Process(world, this.controls, routine)
  }

  /** True when nothing can move until an event comes or time passes. */
  get isAtRest(): boolean {
    return this.main.waiting !== undefined || this.main.outcome !== undefined
  }

  get nextDeadline(): number {
    return this.main.waiting?.until ?? Infinity
  }

  /** Runs until it comes to rest, or until `shouldPause` says so between two effects. */
  run(shouldPause?: () => boolean): void {
    while (!this.isAtRest) {
      this.main.step()
      if (shouldPause?.()) return
    }
  }

  /**
   * Wakes the process whose deadline is next. The clock must have reached that deadline.
   * @param deadline In a replay, the one that was recorded. Edited waits then cannot add up to a drift.
   */
  wakeSleeper(deadline = this.nextDeadline): void {
    const {waiting} = this.main
    this.main.lastDeadline = deadline
    this.main.overtakenDeadline = undefined
    this.wake(waiting?.onTime?.())
  }

  /** Whether the waiting process has a use for events of this type. */
  awaits({eventType}: InputEvent): boolean {
    return this.main.waiting?.events?.includes(eventType) ?? false
  }

  /** Whether `event` could have any effect. */
  wants(event: InputEvent): boolean {
    return this.awaits(event) || this.controls.wants(event)
  }

  /** Hands an event to the process that waits for it. If none does, it is dropped. */
  receive(given: InputEvent): void {
    const event = withoutStyles(given)
    if (!event) return
    this.controls.note(event)
    const {waiting} = this.main
    if (!waiting || !this.awaits(event)) return
    const answer = waiting.onEvent ? waiting.onEvent(event) : {value: {...event}}
    if (!answer) return
    this.main.lastDeadline = undefined
    const isAheadOfFrame = waiting.kind === 'event' && event.eventType !== 'animationFrame'
    this.main.overtakenDeadline = isAheadOfFrame ? waiting.until : undefined
    this.wake(answer.value)
  }

  /** The values that the top view gives. That is the program's code, so this may throw. */
  shown(): unknown[] {
    const {view} = this.main
    if (!view) return []
    const {context, store, seed} = this.world
    const {ambient} = context
    // How often a view is drawn depends on the host, so it must not use up the run's random numbers.
    context.ambient = {...ambient, random: seededRandom(~seed + Math.imul(this.wakes, SCATTER))}
    try {
      const shown = context.latest(view)(store.state)
      return Array.isArray(shown) ? shown : [shown]
    } finally {
      context.ambient = ambient
    }
  }

  private wake(value: unknown): void {
    this.wakes++
    this.main.waiting = undefined
    this.main.resume(value)
  }
}
