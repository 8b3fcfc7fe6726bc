import {History} from './history'
import {charactersIn, mergeProjects} from './merge'
import {keys, newId, projectSchema, stateSchema, UnreadableRecord} from './records'
import type {Project, State} from './records'
import {SharedRecord, type Channels, type CodeRecord, type RecordKind} from './shared-record'
import type {TabMessage} from './tabs'

/** What can happen to a project other than through this tab's own calls. */
export type ProjectEvent =
  /** Another tab or editor changed its code or name, or deleted it. */
  | {type: 'changed'}
  | {type: 'state changed'}
  | {type: 'running elsewhere'}
  /** Its changes clashed with what is stored, so it has become a new project. */
  | {type: 'forked'; from: string; cause: 'code' | 'state'}

const PROJECT: RecordKind<Project> = {
  schema: projectSchema,
  characters: ({files}) => charactersIn(files),
  merge: mergeProjects,
}

const STATE: RecordKind<State> = {
  schema: stateSchema,
  characters: ({text}) => text?.length ?? 0,
  merge: (_, mine, theirs) => (mine.text === theirs.text ? theirs : undefined),
}

/** One project's code, state and history: in memory at once, and in storage as soon as can be. */
export class StoredProject {
  id!: string
  history!: History
  onEvent?: (event: ProjectEvent) => void
  /** Why the saved state could not be read. Its record is never written to. */
  stateProblem?: string
  isInFolder = false

  private code!: CodeRecord
  private state!: SharedRecord<State>
  /** Set while the project is only on loan, from a link. Nothing is stored until it is changed. */
  private loan?: {project: Project; state?: string}

  private constructor(
    id: string,
    private readonly channels: Channels,
    folder?: CodeRecord,
  ) {
    this.bind(id, folder)
  }

  static onLoan(project: Project, channels: Channels, id = newId()): StoredProject {
    const stored = new StoredProject(id, channels)
    stored.loan = {project}
    return stored
  }

  /**
   * Resolves to nothing if there is no such project, and throws if there is one that cannot be read.
   * @param folder Has the code, if the browser does not. State and history are always the browser's.
   */
  static async open(
    id: string,
    channels: Channels,
    folder?: CodeRecord,
  ): Promise<StoredProject | undefined> {
    const stored = new StoredProject(id, channels, folder)
    const {code, state} = stored
    const [codeRead, stateRead] = await Promise.allSettled([code.refresh(), state.refresh()])
    code.recoverDraft()
    state.recoverDraft()
    if (!code.value && codeRead.status === 'rejected') throw codeRead.reason
    if (!code.value) return undefined
    if (stateRead.status === 'rejected' && stateRead.reason instanceof UnreadableRecord) {
      stored.stateProblem = stateRead.reason.message
    }
    code.flush()
    state.flush()
    return stored
  }

  get project(): Project {
    return this.loan?.project ?? this.code.value!
  }

  get stateText(): string | undefined {
    return this.loan ? this.loan.state : this.state.value?.text
  }

  get isOnLoan(): boolean {
    return this.loan !== undefined
  }

  get isSaved(): boolean {
    return this.code.isSaved && this.state.isSaved
  }

  /** Any change makes a project that is on loan the user's own, and brings a deleted one back. */
  update(changes: Partial<Project>): void {
    const {project, loan} = this
    this.loan = undefined
    this.code.set({...project, updatedAt: Date.now(), deletedAt: undefined, ...changes})
    if (loan?.state !== undefined) this.saveState(loan.state)
  }

  saveState(text: string | undefined): void {
    if (this.loan) this.loan.state = text
    else if (text !== this.stateText) this.state.set({text})
  }

  /** Catches up with other tabs. What cannot be read now is dealt with at the next write. */
  async refresh(): Promise<void> {
    await Promise.allSettled([this.code.refresh(), this.state.refresh()])
  }

  announceRun(): void {
    this.channels.tabs.tell({type: 'running', key: this.state.key})
  }

  hear({type, key}: TabMessage): void {
    const record = [this.code, this.state].find((candidate) => candidate.key === key)
    if (type === 'wrote') record?.refresh().catch(() => {})
    else if (record) this.onEvent?.({type: 'running elsewhere'})
  }

  /** Returns false if there is a change that would be lost with the page. */
  keepDrafts(): boolean {
    return [this.code.keepDraft(), this.state.keepDraft()].every(Boolean)
  }

  private bind(id: string, folder?: CodeRecord): void {
    this.id = id
    this.isInFolder = folder !== undefined
    this.history = new History(id, this.channels)
    this.code = folder ?? new SharedRecord(keys.project(id), PROJECT, this.channels)
    this.state = new SharedRecord(keys.state(id), STATE, this.channels)
    this.code.listener = {
      onChange: () => this.onEvent?.({type: 'changed'}),
      onConflict: () => this.fork('code'),
    }
    this.state.listener = {
      onChange: () => this.onEvent?.({type: 'state changed'}),
      onConflict: () => this.fork('state'),
    }
  }

  /** Leaves what is stored alone, and carries on as a copy. */
  private fork(cause: 'code' | 'state'): void {
    const {project, stateText, code, state} = this
    this.bind(newId())
    this.stateProblem = undefined
    this.code.set({...project, name: `${project.name} (copy)`, deletedAt: undefined})
    this.saveState(stateText)
    code.abandon()
    state.abandon()
    this.onEvent?.({type: 'forked', from: project.name, cause})
  }
}
