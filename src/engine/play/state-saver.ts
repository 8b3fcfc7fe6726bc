import {byteLength, LIMITS} from '../../runtime/limits'
import {encodeChange, encodeState} from '../../runtime/state/codec'
import type {Kept, Store} from '../../runtime/state/store'
import type {PlayEvent} from './events'

/** A state this small can be sent after every action. */
const SMALL_BYTES = 5000
/** A state this large is saved as a series of changes, which the host appends to its text. */
const LARGE_BYTES = 50_000
const PAUSE_MILLISECONDS = 16
/** The host still writes all of a large text, so it gets time for that. */
const LARGE_PAUSE_MILLISECONDS = 200
/** Encoding may take at most about a fifth of the time. */
const PAUSE_FACTOR = 4

/** Sends a store's state out to be saved. */
export class StateSaver {
  private sent?: Kept
  private isAnnounced = false
  private hasFailed = false
  private notBefore = 0
  /** The sizes of the two parts of the text that the host has. */
  private wholeBytes: number
  private changeBytes: number

  constructor(
    public store: Store,
    savedText = '',
    private readonly now: () => number,
    private readonly emit: (event: PlayEvent) => void,
  ) {
    this.sent = store.kept
    this.wholeBytes = byteLength(savedText.split('\n', 1)[0]!)
    this.changeBytes = byteLength(savedText) - this.wholeBytes
  }

  get isBehind(): boolean {
    const {kept} = this.store
    return kept !== undefined && !(this.sent && Object.is(kept.value, this.sent.value))
  }

  get isLarge(): boolean {
    return this.wholeBytes >= LARGE_BYTES
  }

  get isCheap(): boolean {
    return this.wholeBytes < SMALL_BYTES && !this.hasFailed
  }

  /** When `saveIfDue` next has work to do. */
  get dueAt(): number {
    return this.isBehind || this.isAnnounced ? this.notBefore : Infinity
  }

  announce(): void {
    if (this.isAnnounced) return
    this.isAnnounced = true
    this.emit({type: 'state changed'})
  }

  saveIfDue(): void {
    if (this.now() >= this.dueAt) this.save()
  }

  save(): void {
    if (!this.isBehind && !this.isAnnounced) return
    const started = this.now()
    const state = this.store.kept?.value
    try {
      this.emit(this.change(state) ?? this.whole(state))
      this.hasFailed = false
    } catch (error) {
      const reason = error instanceof Error ? error.message : `${error}`
      this.emit({type: 'state unsaveable', reason})
      this.hasFailed = true
    }
    this.sent = this.store.kept
    this.isAnnounced = false
    const pause = this.isLarge ? LARGE_PAUSE_MILLISECONDS : PAUSE_MILLISECONDS
    this.notBefore = this.now() + Math.max(pause, (this.now() - started) * PAUSE_FACTOR)
  }

  /** Nothing when the whole state is the better thing to send, as it is once the changes outweigh it. */
  private change(state: unknown): PlayEvent | undefined {
    if (!this.isLarge || this.hasFailed) return undefined
    let text: string
    try {
      text = encodeChange(this.sent?.value, state)
    } catch {
      // Only the whole state can give the path of what is wrong.
      return undefined
    }
    const changeBytes = this.changeBytes + byteLength(text)
    if (changeBytes > Math.min(this.wholeBytes, LIMITS.stateBytes - this.wholeBytes))
      return undefined
    this.changeBytes = changeBytes
    return {type: 'state', text, isAppended: true}
  }

  private whole(state: unknown): PlayEvent {
    const text = encodeState(state)
    this.wholeBytes = byteLength(text)
    this.changeBytes = 0
    return {type: 'state', text}
  }
}
