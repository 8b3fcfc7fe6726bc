import {LiveChecker, type Preview, type Report} from '../../sandbox'
import type {Project} from '../../storage/records'
import type {Opened, Shelf} from '../../storage/shelf'
import {Observable} from '../observable'
import {Runner} from './runner'
import {SavedState} from './saved-state'

export interface TestStatus {
  /** Unset until the first text has been checked. */
  report?: Report
  /** Whether the report may be about an earlier text. */
  isStale: boolean
  /** True until every test has run on the current text. */
  isBusy: boolean
}

/** One open project. Each edit is saved, checked, and handed to the run if it loads. */
export class Session {
  readonly tests = new Observable<TestStatus>({isStale: true, isBusy: true})
  readonly preview = new Observable<Preview>({lines: [], printed: []})
  readonly state: SavedState
  readonly runner: Runner
  project: Project

  private readonly checker: LiveChecker
  private checkedState?: string
  /** Set while it is not known whether the current text loads. */
  private waitingForLoad?: (() => void)[]

  constructor(
    {project, savedState}: Opened,
    private readonly shelf: Shelf,
  ) {
    this.project = project
    this.checkedState = savedState
    this.state = new SavedState(savedState, (text) => shelf.saveState(project.id, text))
    this.runner = new Runner(this.state, () => this.whenLoaded())
    this.checker = new LiveChecker({
      onLoaded: (loaded, isCurrent) => {
        this.runner.load(loaded)
        if (isCurrent) this.settleLoad()
      },
      onPreview: (preview) => this.preview.set(preview),
      onReport: (report, isFinal) => {
        this.tests.set({report, isStale: false, isBusy: !isFinal})
        if (isFinal) this.settleLoad()
      },
    })
    this.check()
  }

  edit(fileName: string, text: string): void {
    const files = this.project.files.map((file) =>
      file.name === fileName ? {...file, text} : file,
    )
    this.project = {...this.project, files, updatedAt: Date.now()}
    // The write starts before anything can run the text.
    this.shelf.saveProject(this.project)
    this.check()
  }

  resetState(): Promise<void> {
    return this.changeState(() => this.state.reset())
  }

  undoReset(): Promise<void> {
    return this.changeState(() => this.state.undoReset())
  }

  private async changeState(change: () => void): Promise<void> {
    await this.runner.changeState(change)
    this.checkedState = this.state.text
    this.check()
  }

  private check(): void {
    // A live run checks its own state, and sending each one to the checker would be costly.
    if (!this.runner.isLive) this.checkedState = this.state.text
    this.waitingForLoad ??= []
    this.checker.check(this.project.files, this.checkedState)
    this.tests.update({isStale: true, isBusy: true})
  }

  private whenLoaded(): Promise<void> {
    return new Promise((resolve) => {
      if (this.waitingForLoad) this.waitingForLoad.push(resolve)
      else resolve()
    })
  }

  private settleLoad(): void {
    for (const resolve of this.waitingForLoad ?? []) resolve()
    this.waitingForLoad = undefined
  }
}
