import type {InputEvent} from './events'
import {displayLines} from './lines'
import {Process} from './process'
import type {Routine, RoutineFunction} from './values'
import type {World} from './world'

/**
 * Owns a run's process and decides when it moves. It has no timers of its own: its host asks for
 * `nextDeadline`, lets real or virtual time pass, and calls `wakeSleeper`.
 */
export class Scheduler {
  readonly main: Process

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

  /** Wakes the process whose deadline is next. The clock must have reached that deadline. */
  wakeSleeper(): void {
    const {waiting} = this.main
    this.main.lastDeadline = waiting?.until
    this.main.overtakenDeadline = undefined
    this.wake(waiting?.onTime?.())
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
    const shown = this.world.context.latest(view)(this.world.store.state)
    return displayLines(Array.isArray(shown) ? shown : [shown])
  }

  private wake(value: unknown): void {
    this.main.waiting = undefined
    this.main.resume(value)
  }
}
