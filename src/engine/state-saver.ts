import {encodeState} from '../runtime/state/codec'
import type {Kept, Store} from '../runtime/state/store'
import type {PlayEvent} from './play-events'

/** Encoding a large state may take at most about a tenth of the time. */
const PAUSE_FACTOR = 10
const CHEAP_MILLISECONDS = 2

/** Sends a store's state out to be saved: a small one at once, a large one now and then. */
export class StateSaver {
  private sent?: Kept
  private isAnnounced = false
  private cost: number
  private notBefore = 0

  /** @param savedLength The length of the saved text, from which the first cost is guessed. */
  constructor(
    private readonly store: Store,
    savedLength: number,
    private readonly now: () => number,
    private readonly emit: (event: PlayEvent) => void,
  ) {
    this.sent = store.kept
    this.cost = savedLength / 20_000
  }

  get isBehind(): boolean {
    const {kept} = this.store
    return kept !== this.sent && !(kept && this.sent && Object.is(kept.value, this.sent.value))
  }

  get isCheap(): boolean {
    return this.cost < CHEAP_MILLISECONDS
  }

  /** When `saveIfDue` next has work to do. */
  get dueAt(): number {
    return this.isBehind || this.isAnnounced ? this.notBefore : Infinity
  }

  announce(): void {
    if (!this.isBehind || this.isAnnounced) return
    this.isAnnounced = true
    this.emit({type: 'state changed'})
  }

  saveIfDue(): void {
    if (this.now() >= this.dueAt) this.save()
  }

  save(): void {
    if (!this.isBehind && !this.isAnnounced) return
    const started = this.now()
    this.sent = this.store.kept
    this.isAnnounced = false
    try {
      this.emit({type: 'state', text: encodeState(this.sent?.value)})
    } catch (error) {
      this.emit({
        type: 'state unsaveable',
        reason: error instanceof Error ? error.message : `${error}`,
      })
    }
    this.cost = this.now() - started
    this.notBefore = this.now() + Math.max(16, this.cost * PAUSE_FACTOR)
  }
}
