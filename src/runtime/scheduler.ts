import type {InputEvent} from './events'
import {displayLines} from './lines'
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
  private wakes = 0

  constructor(
    private readonly world: World,
    routine: Routine | RoutineFunction,
  ) {
    this.main = new Process(world, routine)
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

  /** Whether `event` would have any effect. */
  wants(event: InputEvent): boolean {
    const {kind, onEvent} = this.main.waiting ?? {}
    // A prompt collects keys. Other waits change nothing by looking at an event.
    return kind === 'line' || onEvent?.(event) !== undefined
  }

  /** Hands `event` to the process that waits for it. If none does, it is dropped. */
  receive(event: InputEvent): void {
    const {waiting} = this.main
    const answer = waiting?.onEvent?.(event)
    if (!answer) return
    this.main.lastDeadline = undefined
    this.main.overtakenDeadline = event.eventType === 'keyDown' ? waiting?.until : undefined
    this.wake(answer.value)
  }

  /** Evaluates the top view. That is the program's code, so this may throw. */
  display(): string[] {
    const {view} = this.main
    if (!view) return []
    const {context, store, seed} = this.world
    const {ambient} = context
    // How often a view is drawn depends on the host, so it must not use up the run's random numbers.
    context.ambient = {...ambient, random: seededRandom(~seed + Math.imul(this.wakes, SCATTER))}
    try {
      const shown = context.latest(view)(store.state)
      return displayLines(Array.isArray(shown) ? shown : [shown])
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
