import * as v from 'valibot'
import {Database, reasonFor} from '../storage/database'

const VERSION = 1
const recordSchema = v.object({version: v.literal(VERSION), text: v.optional(v.string())})
const newerSchema = v.object({version: v.pipe(v.number(), v.gtValue(VERSION))})

export interface SaveFailure {
  /** Completes the sentence "Not saved: …". */
  reason: string
  /** Another window has saved since this one last did. */
  isConflict: boolean
}

class Refusal extends Error {}
class Conflict extends Refusal {}

/** An app's state: in memory always, and in IndexedDB where the browser allows. */
export class AppState {
  text?: string
  failure?: SaveFailure

  private readonly database = new Database()
  private readonly key: string
  /** What the record held when this window last read or wrote it. */
  private stored?: string
  private writing?: Promise<void>

  constructor(
    appId: string,
    private readonly onChange: () => void,
  ) {
    this.key = `app/${appId}`
  }

  get isSaved(): boolean {
    return this.text === this.stored && !this.failure
  }

  /** Takes up what another window has saved, unless this one has a state that is not saved. */
  async refresh(): Promise<void> {
    await this.writing
    if (this.text === this.stored) await this.takeStored()
  }

  /** Gives up this window's state for the saved one. */
  async takeStored(): Promise<void> {
    await this.writing
    await this.attempt(async () => {
      this.text = this.stored = textIn(await this.database.get(this.key))
    })
  }

  /** Gives up the saved state for this window's. */
  async overrule(): Promise<void> {
    await this.writing
    await this.attempt(async () => {
      this.stored = textIn(await this.database.get(this.key))
    })
    this.save(this.text)
  }

  save(text: string | undefined): void {
    this.text = text
    // A conflict lasts until the player settles it.
    if (!this.failure?.isConflict) this.writing ??= this.writeLatest()
    this.onChange()
  }

  /** One write at a time, so that states that come faster than the disk are skipped. */
  private async writeLatest(): Promise<void> {
    let text: string | undefined
    do {
      text = this.text
      await this.attempt(() => this.write(text))
    } while (text !== this.text && !this.failure?.isConflict)
    this.writing = undefined
  }

  private async write(text: string | undefined): Promise<void> {
    await this.database.update(this.key, (record) => {
      const present = textIn(record)
      if (present !== this.stored && present !== text) {
        throw new Conflict('another window of this app has changed the saved state')
      }
      return {version: VERSION, text}
    })
    this.stored = text
  }

  private async attempt(action: () => Promise<void>): Promise<void> {
    try {
      await action()
      this.failure = undefined
    } catch (error) {
      const reason = error instanceof Refusal ? error.message : reasonFor(error)
      this.failure = {reason, isConflict: error instanceof Conflict}
    }
    this.onChange()
  }
}

function textIn(record: unknown): string | undefined {
  if (record === undefined) return undefined
  if (v.is(recordSchema, record)) return record.text
  const fault = v.is(newerSchema, record) ? 'is from a newer version of this app' : 'is damaged'
  throw new Refusal(`the saved state ${fault}, and has been left as it is`)
}
