import {reasonFor, type Database} from './database'

export type SaveStatus = {kind: 'saved'} | {kind: 'saving'} | {kind: 'failed'; reason: string}

/** Writes records as fast as the database takes them. Of those that wait, only the latest counts. */
export class Writer {
  private readonly waiting = new Map<string, unknown>()
  private readonly writing = new Set<string>()
  private readonly failures = new Map<string, {record: unknown; reason: string}>()

  constructor(
    private readonly database: Pick<Database, 'put'>,
    private readonly onStatus: (status: SaveStatus) => void,
  ) {}

  write(key: string, record: unknown): void {
    for (const [failedKey, failure] of this.failures) {
      if (!this.writing.has(failedKey)) this.waiting.set(failedKey, failure.record)
    }
    this.waiting.set(key, record)
    for (const next of this.waiting.keys()) if (!this.writing.has(next)) void this.drain(next)
    this.onStatus(this.status)
  }

  private get status(): SaveStatus {
    const [failure] = this.failures.values()
    if (failure) return {kind: 'failed', reason: failure.reason}
    return {kind: this.writing.size > 0 ? 'saving' : 'saved'}
  }

  private async drain(key: string): Promise<void> {
    this.writing.add(key)
    while (this.waiting.has(key)) {
      const record = this.waiting.get(key)
      this.waiting.delete(key)
      try {
        await this.database.put(key, record)
        this.failures.delete(key)
      } catch (error) {
        this.failures.set(key, {record, reason: reasonFor(error)})
      }
    }
    this.writing.delete(key)
    this.onStatus(this.status)
  }
}
