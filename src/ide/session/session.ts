import type {Reason} from '../../storage/history'
import type {ProjectFile} from '../../storage/project-source'
import type {Project} from '../../storage/records'
import type {ProjectEvent, StoredProject} from '../../storage/stored-project'
import type {EditorCommand} from '../editor/commands'
import {Observable} from '../observable'
import {Checking} from './checking'
import {Runner} from './runner'
import {SavedState} from './saved-state'
import {VersionKeeper} from './version-keeper'

export interface SessionHost {
  /** While this is true, no code runs unasked. */
  isPaused(): boolean
  /** The project has been changed in this tab. */
  onChange(): void
  onEvent(event: ProjectEvent | {type: 'run stopped'}): void
}

/** One open project. Each edit is saved, checked, and handed to the run if it loads. */
export class Session {
  readonly project: Observable<Project>
  /** The name of the file in the editor. */
  readonly fileName: Observable<string>
  readonly state: SavedState
  readonly runner: Runner
  readonly checking: Checking
  readonly isClosed = new Observable(false)

  private readonly versions: VersionKeeper
  private checkedState?: string
  private onEditorCommand?: (command: EditorCommand) => void

  constructor(
    readonly stored: StoredProject,
    private readonly host: SessionHost,
  ) {
    this.project = new Observable(stored.project)
    this.fileName = new Observable(stored.project.files[0]!.name)
    this.versions = new VersionKeeper(stored)
    this.state = new SavedState(stored)
    this.runner = new Runner(this.state, async () => {
      stored.announceRun()
      await Promise.all([stored.refresh(), this.checking.whenLoaded()])
    })
    this.checking = new Checking(
      (loaded) => this.runner.load(loaded),
      (report) => this.versions.afterCheck(report),
    )
    stored.onEvent = (event) => this.hear(event)
    this.check()
  }

  get isPaused(): boolean {
    return this.host.isPaused()
  }

  get files(): ProjectFile[] {
    return this.project.get().files
  }

  /**
   * @param deleted How many characters the edit took out, whatever it put in.
   * @param alongside Other files that change in the same step, so that no check or run sees half.
   */
  edit(fileName: string, text: string, deleted: number, alongside: ProjectFile[] = []): void {
    if (alongside.length > 0) this.versions.keep('editing')
    const files = this.files.map((file) => {
      if (file.name !== fileName) return alongside.find(({name}) => name === file.name) ?? file
      this.versions.beforeEdit(file, deleted)
      return {name: fileName, text}
    })
    this.change({files})
  }

  /** Keeps the present files in the history first. */
  replaceFiles(files: ProjectFile[], reason: Reason): void {
    this.versions.keep(reason)
    this.change({files})
  }

  change(changes: Partial<Project>): void {
    // The text is on its way to storage before anything can run it.
    this.stored.update(changes)
    this.showProject()
    this.host.onChange()
  }

  /** For the menu, which is not near the editor in the page. */
  commandEditor(command: EditorCommand): void {
    this.onEditorCommand?.(command)
  }

  takeEditorCommands(listener: (command: EditorCommand) => void): void {
    this.onEditorCommand = listener
  }

  resetState(): Promise<void> {
    return this.changeState(() => this.state.reset())
  }

  importState(text: string): Promise<void> {
    return this.changeState(() => this.state.reset(text))
  }

  undoReset(): Promise<void> {
    return this.changeState(() => this.state.undoReset())
  }

  check(): void {
    if (this.host.isPaused()) return
    // A live run checks its own state, and sending each one to the checker would be costly.
    if (!this.runner.isLive) this.checkedState = this.state.text
    this.checking.check(this.files, this.checkedState)
  }

  /** Resolves when the run has handed over its last state. */
  async close(): Promise<void> {
    this.stored.onEvent = undefined
    this.isClosed.set(true)
    this.checking.close()
    await this.runner.stop()
  }

  private async changeState(change: () => void): Promise<void> {
    await this.runner.changeState(change)
    this.checkedState = this.state.text
    this.check()
  }

  private showProject(): void {
    const {files} = this
    const {project} = this.stored
    this.project.set(project)
    if (!project.files.some(({name}) => name === this.fileName.get())) {
      // The file was renamed or deleted, so show the one that has taken its place.
      const index = files.findIndex(({name}) => name === this.fileName.get())
      this.fileName.set((project.files[index] ?? project.files.at(-1)!).name)
    }
    if (project.files !== files) this.check()
  }

  private hear(event: ProjectEvent): void {
    if (event.type === 'changed' || event.type === 'forked') this.showProject()
    const isStateTaken =
      event.type === 'state changed' ||
      (event.type === 'running elsewhere' && this.state.text !== undefined)
    if (isStateTaken && this.runner.isStarted) {
      if (this.runner.isLive) this.host.onEvent({type: 'run stopped'})
      // If another tab has written, this run's state is stale, and its last one must not be saved.
      void this.runner.stop({keepsState: event.type !== 'state changed'})
    }
    this.host.onEvent(event)
  }
}
