import type {BackgroundWriter} from './background-writer'
import type {Database} from './database'
import {drafts, MOST_EAGER_DRAFT_CHARACTERS, type Draft} from './drafts'
import type {Outbox} from './outbox'
import {isSameRevision, readRecord, stampSchema, UnreadableRecord, versioned} from './records'
import type {Project, Revision, Schema} from './records'
import {THIS_TAB, type Tabs} from './tabs'

/** The ways out of a tab, which all its records share. */
export interface Channels {
  database: Database
  background: BackgroundWriter
  outbox: Outbox
  tabs: Tabs
}

export interface RecordKind<Value> {
  schema: Schema<Value>
  characters(value: Value): number
  /** Both tabs' changes in one value, if they can be had without loss. */
  merge(base: Value | undefined, mine: Value, theirs: Value): Value | undefined
}

export interface RecordListener {
  /** The value now has another tab's change in it. */
  onChange(): void
  /** The value cannot be written without overwriting something. The record has stopped trying. */
  onConflict(): void
}

/** Where a project's code is kept: in a `SharedRecord`, or in a folder on disk. */
export type CodeRecord = Pick<SharedRecord<Project>, keyof SharedRecord<Project>>

interface Stored<Value> {
  value: Value
  revision: Revision
}

const LARGE_CHARACTERS = 300_000

let writeCount = 0

/** Ends a transaction before it writes. */
class Overtaken extends Error {}

/** One record that several tabs may write. A write goes through only if it follows from what is stored. */
export class SharedRecord<Value extends object> {
  /** Unset if nothing is stored or drafted. */
  value?: Value
  listener?: RecordListener

  private stored?: Stored<Value>
  private draft?: Draft<Value>

  constructor(
    readonly key: string,
    private readonly kind: RecordKind<Value>,
    private readonly channels: Channels,
  ) {}

  get isSaved(): boolean {
    return this.draft === undefined
  }

  /** Takes up what is stored, unless there is a change of our own to write first. */
  async refresh(): Promise<void> {
    const {stored: before} = this
    const stored = this.read(await this.channels.database.get(this.key))
    const isNews =
      stored && this.stored === before && !isSameRevision(stored.revision, before?.revision)
    if (isNews && this.isSaved) this.adopt(stored)
  }

  /** Takes over a write that an earlier load of the page did not finish. `flush` carries it out. */
  recoverDraft(): void {
    const draft = drafts.find(this.key, this.kind.schema)
    if (!draft) return
    if (this.stored && includes(this.stored.revision, draft.revision)) {
      return drafts.drop(this.key, draft.revision)
    }
    // What is stored may have moved on elsewhere, and is then no base to merge from.
    if (this.stored && !this.mayReplace(this.stored.revision, draft)) this.stored = undefined
    this.draft = draft
    this.value = draft.value
  }

  set(value: Value): void {
    if (this.draft && this.draft.revision.tab !== THIS_TAB)
      drafts.drop(this.key, this.draft.revision)
    const base = this.stored?.revision ?? this.draft?.base
    this.value = value
    this.draft = {value, base, revision: {tab: THIS_TAB, count: ++writeCount}}
    if (this.kind.characters(value) <= MOST_EAGER_DRAFT_CHARACTERS) this.keepDraft()
    this.flush()
  }

  flush(): void {
    if (this.draft) this.channels.outbox.post(this.key, () => this.write())
  }

  /** Returns false if there is a change that would be lost with the page. */
  keepDraft(): boolean {
    return !this.draft || drafts.keep(this.key, this.draft)
  }

  /** Gives up the unwritten change, which has been taken elsewhere. */
  abandon(): void {
    if (this.draft) drafts.drop(this.key, this.draft.revision)
    this.draft = this.listener = undefined
  }

  private async write(): Promise<void> {
    const {draft} = this
    if (!draft) return
    const {value, revision} = draft
    let theirs: Stored<Value> | undefined
    const record = versioned({...value, revision})
    const replace = (found: unknown) => {
      theirs = this.read(found)
      if (theirs && !this.mayReplace(theirs.revision, draft)) throw new Overtaken()
      return record
    }
    try {
      const isWritten = await this.writeInBackground(draft, record)
      if (!isWritten) await this.channels.database.update(this.key, replace)
    } catch (error) {
      if (error instanceof UnreadableRecord) return this.listener?.onConflict()
      if (error instanceof Overtaken) return this.reconcile(theirs!)
      throw error
    }
    this.stored = {value, revision}
    if (this.draft === draft) this.settle()
    else if (this.draft) this.draft.base = revision
    this.channels.tabs.tell({type: 'wrote', key: this.key})
  }

  private writeInBackground(
    {value, base}: Draft<Value>,
    record: unknown,
  ): Promise<boolean> | false {
    if (this.kind.characters(value) < LARGE_CHARACTERS) return false
    return this.channels.background.replace({key: this.key, record, expected: base})
  }

  private mayReplace(stored: Revision, {base, revision}: Draft<Value>): boolean {
    return (
      isSameRevision(stored, base) || (stored.tab === revision.tab && stored.count < revision.count)
    )
  }

  private reconcile(theirs: Stored<Value>): void {
    if (!this.draft) return
    if (includes(theirs.revision, this.draft.revision)) {
      this.settle()
      return this.adopt(theirs)
    }
    const merged = this.kind.merge(this.stored?.value, this.draft.value, theirs.value)
    if (!merged) return this.listener?.onConflict()
    this.stored = theirs
    this.set(merged)
    this.listener?.onChange()
  }

  private settle(): void {
    drafts.drop(this.key, this.draft!.revision)
    this.draft = undefined
  }

  private adopt(stored: Stored<Value>): void {
    this.stored = stored
    this.value = stored.value
    this.listener?.onChange()
  }

  private read(record: unknown): Stored<Value> | undefined {
    if (record === undefined) return undefined
    return {value: readRecord(this.kind.schema, record), ...readRecord(stampSchema, record)}
  }
}

/** Whether `stored` is `revision`, or a later one from the same tab. */
function includes(stored: Revision, revision: Revision): boolean {
  return stored.tab === revision.tab && stored.count >= revision.count
}
