import {BackgroundWriter} from './background-writer'
import {Database} from './database'
import {drafts} from './drafts'
import {History} from './history'
import {Notes} from './notes'
import {Outbox, type SaveStatus} from './outbox'
import type {ProjectSource} from './project-source'
import {isNewer, keys, projectSchema, readIfPossible, readRecord, UnreadableRecord} from './records'
import {versioned, workspaceSchema, type Project} from './records'
import {forgetReplHistory} from './repl-history'
import type {Channels, CodeRecord} from './shared-record'
import {StoredProject} from './stored-project'
import {Tabs} from './tabs'

export type Listing = {id: string; project: Project} | {id: string; problem: string}

export const DAYS_IN_BIN = 30

/** A tab that is reloaded keeps its own project, whatever other tabs have opened since. */
const tabNotes = new Notes('sessionStorage', 'verse/')

/** The projects that this browser keeps. */
export class Shelf {
  /** The folder of `verse edit`. It opens first and like any project, but is not listed. */
  folder?: CodeRecord & {id: string}

  private readonly channels: Channels
  /** The open project, and any other with changes that are not yet stored. */
  private readonly inMemory = new Set<StoredProject>()
  private current?: StoredProject

  constructor(onStatus: (status: SaveStatus) => void) {
    this.channels = {
      database: new Database(),
      background: new BackgroundWriter(),
      outbox: new Outbox(onStatus),
      tabs: new Tabs((message) => this.current?.hear(message)),
    }
  }

  get outbox(): Outbox {
    return this.channels.outbox
  }

  /** Finishes the writes that an earlier load of the page left undone. */
  async recoverDrafts(): Promise<void> {
    await Promise.allSettled(drafts.projectIds().map((id) => this.open(id)))
  }

  async lastProjectId(): Promise<string | undefined> {
    if (this.folder) return this.folder.id
    const stored =
      tabNotes.read(keys.workspace) ??
      (await this.channels.database.get(keys.workspace).catch(() => undefined))
    return readIfPossible(workspaceSchema, stored)?.lastProject
  }

  /** Resolves to nothing if there is no such project, and throws if it cannot be read. */
  async open(id: string): Promise<StoredProject | undefined> {
    const known = [...this.inMemory].find((stored) => stored.id === id)
    await known?.refresh()
    const folder = id === this.folder?.id ? this.folder : undefined
    const stored = known ?? (await StoredProject.open(id, this.channels, folder))
    if (stored && !stored.isSaved) this.inMemory.add(stored)
    return stored
  }

  historyOf(id: string): History {
    return id === this.current?.id ? this.current.history : new History(id, this.channels)
  }

  /** A project that is not stored until it is changed. */
  borrow({name, files}: ProjectSource, id?: string): StoredProject {
    return StoredProject.onLoan({name, files, updatedAt: Date.now()}, this.channels, id)
  }

  create(source: ProjectSource & Partial<Project>, id?: string): StoredProject {
    const stored = this.borrow(source, id)
    this.change(stored, source)
    return stored
  }

  /** Changes a project, open or not. */
  change(stored: StoredProject, changes: Partial<Project>): void {
    this.inMemory.add(stored)
    stored.update(changes)
  }

  /** Makes this the project that hears from other tabs, and that opens next time. */
  makeCurrent(stored: StoredProject): void {
    for (const other of this.inMemory) if (other.isSaved) this.inMemory.delete(other)
    this.inMemory.add((this.current = stored))
    if (stored.isOnLoan || stored.isInFolder) return
    const workspace = versioned({lastProject: stored.id})
    const {outbox, database} = this.channels
    tabNotes.write(keys.workspace, workspace)
    outbox.post(keys.workspace, () =>
      database.update(keys.workspace, (record) => (isNewer(record) ? record : workspace)),
    )
  }

  /** Every project, deleted ones too, with the latest change first. */
  async list(): Promise<Listing[]> {
    const {database} = this.channels
    const prefix = keys.project('')
    const byId = new Map<string, Listing>()
    const read = async (key: string) => {
      const id = key.slice(prefix.length)
      byId.set(id, listingOf(id, await database.get(key)))
    }
    await Promise.all((await database.keysUnder(prefix).catch(() => [])).map(read))
    for (const {id, project, isSaved, isInFolder} of this.inMemory) {
      if (!isSaved && !isInFolder) byId.set(id, {id, project})
    }
    const changedAt = (listing: Listing) => ('project' in listing ? listing.project.updatedAt : 0)
    return [...byId.values()].toSorted((a, b) => changedAt(b) - changedAt(a))
  }

  /** Removes a project's code, state and history for good. */
  async destroy(id: string): Promise<void> {
    const {database, outbox} = this.channels
    await outbox.settled()
    const history = await database.keysUnder(keys.history(id))
    await database.delete([keys.project(id), keys.state(id), ...history])
    forgetReplHistory(id)
  }

  /** For when the page may be about to end. Returns false if that would lose a change. */
  keepDrafts(): boolean {
    return [...this.inMemory].map((stored) => stored.keepDrafts()).every(Boolean)
  }
}

function listingOf(id: string, record: unknown): Listing {
  try {
    return {id, project: readRecord(projectSchema, record)}
  } catch (error) {
    if (error instanceof UnreadableRecord) return {id, problem: error.message}
    throw error
  }
}
