import {LiveChecker, type FileInsight, type Loaded, type Preview, type Report} from '../../sandbox'
import type {EntryCompilation, SourceFile} from '../../sandbox'
import {crashMarks} from '../../storage/crash-marks'
import {Observable} from '../observable'

export interface TestStatus {
  /** Unset until the first text has been checked. */
  report?: Report
  /** Whether the report may be about an earlier text. */
  isStale: boolean
  /** True until every test has run on the current text. */
  isBusy: boolean
}

/** Filling the memory takes longer than this, and an ordinary keystroke does not. */
const CRASH_MARK_MILLISECONDS = 100

/** What the page knows about the check of a project's current text. */
export class Checking {
  readonly tests = new Observable<TestStatus>({isStale: true, isBusy: true})
  readonly preview = new Observable<Preview>({lines: [], printed: []})
  /** The latest, and the files that it is about. */
  readonly insight = new Observable<{of?: SourceFile[]; files: FileInsight[]}>({files: []})
  /** The last text that loaded. */
  loaded?: Loaded

  private readonly checker: LiveChecker
  /** Set while it is not known whether the current text loads. */
  private waitingForLoad?: (() => void)[] = []
  private files?: SourceFile[]
  private markTimer?: ReturnType<typeof setTimeout>

  constructor(onLoaded: (loaded: Loaded) => void, onFinished: (report: Report) => void) {
    this.checker = new LiveChecker({
      onLoaded: (loaded, isCurrent) => {
        onLoaded((this.loaded = loaded))
        if (isCurrent) this.settleLoad()
      },
      onPreview: (preview) => this.preview.set(preview),
      onInsight: (files) => this.insight.set({of: this.files, files}),
      onReport: (report, isFinal) => {
        this.tests.set({report, isStale: false, isBusy: !isFinal})
        if (!isFinal) return
        this.settleLoad()
        this.clearCrashMark()
        onFinished(report)
      },
    })
  }

  check(files: SourceFile[], savedState: string | undefined): void {
    this.files = files
    this.waitingForLoad ??= []
    this.markTimer ??= setTimeout(crashMarks.set, CRASH_MARK_MILLISECONDS)
    this.checker.check(files, savedState)
    this.tests.update({isStale: true, isBusy: true})
  }

  /** Resolves once it is known whether the current text loads. */
  whenLoaded(): Promise<void> {
    return new Promise((resolve) => {
      if (this.waitingForLoad) this.waitingForLoad.push(resolve)
      else resolve()
    })
  }

  compileEntry(source: string): Promise<EntryCompilation> {
    return this.checker.compileEntry(source)
  }

  close(): void {
    this.checker.close()
    this.clearCrashMark()
  }

  private settleLoad(): void {
    for (const resolve of this.waitingForLoad ?? []) resolve()
    this.waitingForLoad = undefined
  }

  private clearCrashMark(): void {
    clearTimeout(this.markTimer)
    this.markTimer = undefined
    crashMarks.clear()
  }
}
