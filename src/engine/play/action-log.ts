import {changesBetween} from '../../runtime/state/changes'

const CAPACITY = 100

export interface Performed {
  /** From 1. */
  number: number
  action: unknown
  changes: string[]
}

/** The latest actions of a run. Most are never looked at, so what they changed is worked out late. */
export class ActionLog {
  total = 0
  /** A hundred versions of a large state are too much to hold, so its changes are worked out at once. */
  isStateLarge = false

  private readonly actions: unknown[] = []
  private readonly befores: unknown[] = []
  private readonly afters: unknown[] = []
  private readonly changes: (string[] | undefined)[] = []

  readonly add = (action: unknown, before: unknown, after: unknown): void => {
    const slot = this.total++ % CAPACITY
    this.actions[slot] = action
    this.befores[slot] = before
    this.afters[slot] = after
    this.changes[slot] = undefined
    if (this.isStateLarge) this.changesAt(slot)
  }

  /** Newest first. */
  get latest(): Performed[] {
    return Array.from({length: Math.min(this.total, CAPACITY)}, (_, age) => {
      const number = this.total - age
      const slot = (number - 1) % CAPACITY
      return {number, action: this.actions[slot], changes: this.changesAt(slot)}
    })
  }

  private changesAt(slot: number): string[] {
    const changes = (this.changes[slot] ??= changesBetween(this.befores[slot], this.afters[slot]))
    this.befores[slot] = this.afters[slot] = undefined
    return changes
  }
}
