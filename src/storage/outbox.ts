import {reasonFor} from './database'

export type SaveStatus = {kind: 'saved'} | {kind: 'saving'} | {kind: 'failed'; reason: string}

/** Its message is for the user, and follows "Not saved: ". */
export class SaveFailure extends Error {}

type Write = () => Promise<void>

/** A write keeps the page and the browser busy, so it lets the frame of its keystroke go first. */
const HEAD_START_MILLISECONDS = 70
const RETRY_MILLISECONDS = 2000

/** Runs the writes for each key one at a time. Only the latest waits, and it is tried until it works. */
export class Outbox {
  private readonly waiting = new Map<string, Write>()
  private readonly running = new Map<string, Promise<void>>()
  private readonly failures = new Map<string, string>()

  constructor(private readonly onStatus: (status: SaveStatus) => void) {}

  post(key: string, write: Write): void {
    this.waiting.set(key, write)
    this.start(key)
  }

  /** Resolves when every write so far has been tried. */
  async settled(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running.values())
  }

  get status(): SaveStatus {
    const [reason] = this.failures.values()
    if (reason !== undefined) return {kind: 'failed', reason}
    return {kind: this.running.size > 0 ? 'saving' : 'saved'}
  }

  private start(key: string): void {
    if (this.running.has(key) || !this.waiting.has(key)) return
    this.running.set(key, this.run(key))
    this.onStatus(this.status)
  }

  private async run(key: string): Promise<void> {
    // A hidden tab draws no frames, and its timers can be a minute late.
    if (!document.hidden)
      await new Promise((resolve) => setTimeout(resolve, HEAD_START_MILLISECONDS))
    const write = this.waiting.get(key)!
    this.waiting.delete(key)
    let isRetryDue = false
    try {
      await write()
      this.failures.delete(key)
    } catch (error) {
      this.failures.set(key, error instanceof SaveFailure ? error.message : reasonFor(error))
      isRetryDue = !this.waiting.has(key)
    }
    this.running.delete(key)
    if (isRetryDue) {
      this.waiting.set(key, write)
      setTimeout(() => this.start(key), RETRY_MILLISECONDS)
    } else {
      this.start(key)
    }
    this.onStatus(this.status)
  }
}
