import * as v from 'valibot'
import {drafts, MOST_EAGER_DRAFT_CHARACTERS} from '../drafts'
import {isSameFiles, mergeFiles} from '../merge'
import {SaveFailure, type Outbox} from '../outbox'
import {MAIN_FILE, type ProjectFile} from '../project-source'
import {keys, type Project} from '../records'
import type {CodeRecord, RecordListener} from '../shared-record'
import {THIS_TAB} from '../tabs'
import {changesBetween, textsOf, withChanges} from './changes'
import type {FolderClient} from './client'
import {changesSchema, type Change, type Contents} from './protocol'

export type FolderEvent =
  /** These files are about to give way to a change on disk. */
  | {type: 'replacing'; files: ProjectFile[]}
  /** The page's `file` could not be merged with the disk's, and is now the file named `aside`. */
  | {type: 'clash'; file: ProjectFile; aside: string}
  | {type: 'converted'; name: string}
  | {type: 'problems'; problems: string[]}

const draftSchema = v.object({changes: changesSchema, sent: changesSchema})
const REVISION = {tab: THIS_TAB, count: 0}

/** A project has at least one file. This one reaches the disk only once there is something in it. */
const NO_FILES = [{name: MAIN_FILE, text: ''}]

/** A project's code as the files of a folder. A write goes through only if it follows from what is there. */
export class FolderRecord implements CodeRecord {
  readonly id: string
  readonly key: string
  value: Project
  listener?: RecordListener
  onEvent?: (event: FolderEvent) => void

  /** What the disk was last known to hold. */
  private base: ProjectFile[]
  private files: ProjectFile[]
  /** Changes that were sent, and may or may not have been made. */
  private sent: Change[] = []
  /** Set while the disk must be read before it is written. */
  private isInDoubt = false
  private lastTurn = Promise.resolve()

  constructor(
    {id, name, files}: Contents,
    private readonly client: Pick<FolderClient, 'read' | 'write' | 'setAside'>,
    private readonly outbox: Pick<Outbox, 'post'>,
  ) {
    this.id = id
    this.key = keys.folder(id)
    this.base = this.files = files
    this.value = {name, files: orNoFiles(files), updatedAt: Date.now()}
  }

  get isSaved(): boolean {
    return this.changes.length === 0
  }

  /** There is nothing to wait for: the server says when to `catchUp`. */
  refresh(): Promise<void> {
    return Promise.resolve()
  }

  /** Takes up what is on disk. If that fails it shows as a failure to save, and is tried again. */
  catchUp(): Promise<void> {
    return this.inTurn(() => this.pull()).catch(() => {
      this.isInDoubt = true
      this.flush()
    })
  }

  recoverDraft(): void {
    const draft = this.isSaved && drafts.find(this.key, draftSchema)
    if (!draft) return
    const {changes, sent} = draft.value
    this.base = withChanges(this.base, changes, 'before')
    this.sent = sent
    this.isInDoubt = true
    this.hold(withChanges(this.files, changes))
    if (this.keepDraft() && draft.revision.tab !== THIS_TAB) drafts.drop(this.key, draft.revision)
  }

  set({files}: Project): void {
    this.hold(this.files.length === 0 && isSameFiles(files, NO_FILES) ? [] : files)
    this.keepSmallDraft()
    this.flush()
  }

  flush(): void {
    if (this.isSaved && !this.isInDoubt) return
    this.outbox.post(this.key, () => this.inTurn(() => this.push()))
  }

  keepDraft(): boolean {
    const {changes, sent} = this
    if (changes.length > 0)
      return drafts.keep(this.key, {value: {changes, sent}, revision: REVISION})
    drafts.drop(this.key, REVISION)
    return true
  }

  /** The files are still the folder's, so what is unwritten goes on being written. */
  abandon(): void {
    this.listener = undefined
  }

  private get changes(): Change[] {
    return changesBetween(this.base, this.files)
  }

  private hold(files: ProjectFile[]): void {
    this.files = files
    this.value = {name: this.value.name, files: orNoFiles(files), updatedAt: Date.now()}
  }

  private keepSmallDraft(): void {
    const characters = this.changes.reduce((sum, {after = ''}) => sum + after.length, 0)
    if (characters <= MOST_EAGER_DRAFT_CHARACTERS) this.keepDraft()
  }

  /** Reads and writes take turns, so that none goes by what was true before another. */
  private inTurn(action: () => Promise<void>): Promise<void> {
    const turn = this.lastTurn.then(action)
    this.lastTurn = turn.catch(() => {})
    return turn
  }

  private async push(): Promise<void> {
    if (this.isInDoubt) await this.pull()
    const {changes} = this
    if (changes.length === 0) return
    this.sent = changes
    this.isInDoubt = true
    const {isStale, converted, failure} = await this.client.write(changes)
    for (const name of converted) this.onEvent?.({type: 'converted', name})
    if (failure !== undefined) throw new SaveFailure(failure)
    if (isStale) return this.flush()

    this.settle(withChanges(this.base, changes))
    // A new file takes its place in the folder's order.
    if (changes.some(({before}) => before === undefined)) void this.catchUp()
  }

  private async pull(): Promise<void> {
    const {files: theirs, problems} = await this.client.read()
    this.onEvent?.({type: 'problems', problems})
    const onDisk = textsOf(theirs)
    const made = this.sent.filter(({name, after}) => onDisk.get(name) === after)
    const mine = this.files
    const {files, clashes} = mergeFiles(withChanges(this.base, made), mine, theirs)

    for (const file of mine.filter(({name}) => clashes.includes(name))) {
      const aside = await this.client.setAside(file)
      this.onEvent?.({type: 'clash', file, aside})
    }
    // What was typed meanwhile has not been set aside.
    if (this.files !== mine) return this.pull()

    const isNews = !isSameFiles(files, mine)
    if (changesBetween(mine, files).length > 0) this.onEvent?.({type: 'replacing', files: mine})
    if (isNews) this.hold(files)
    this.settle(theirs)
    if (isNews) this.listener?.onChange()
  }

  private settle(base: ProjectFile[]): void {
    this.base = base
    this.sent = []
    this.isInDoubt = false
    this.keepSmallDraft()
  }
}

function orNoFiles(files: ProjectFile[]): ProjectFile[] {
  return files.length > 0 ? files : NO_FILES
}
