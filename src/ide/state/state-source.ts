import {LiveRun, type Answer, type Details, type Loaded, type Question} from '../../sandbox'
import {Observable} from '../observable'
import type {Session} from '../session/session'

/** A run may draw 60 frames a second, and nobody can read that fast. */
const PAUSE_MILLISECONDS = 100

/** Follows the state that is on the screen, or with no run there, the saved one. */
export class StateSource {
  readonly details = new Observable<Details | undefined>(undefined)

  private readonly toggled = new Set<string>()
  /** Reads the saved state, which the page never decodes. */
  private reader?: {run: LiveRun; text?: string; loaded?: Loaded}
  private isStale = false
  private isAsking = false
  private isOpen = false

  constructor(private readonly session: Session) {}

  /** Returns how to stop. */
  follow(): () => void {
    const {runner, checking, state} = this.session
    const stops = [runner.status, checking.tests, state.status].map((source) =>
      source.subscribe(() => void this.refresh()),
    )
    this.isOpen = true
    void this.refresh()
    return () => {
      this.isOpen = false
      for (const stop of stops) stop()
      void this.reader?.run.stop()
      this.reader = undefined
    }
  }

  toggle(rowId: string): void {
    if (!this.toggled.delete(rowId)) this.toggled.add(rowId)
    void this.refresh()
  }

  ask(question: Question): Promise<Answer> {
    return this.session.runner.ask(question) ?? this.currentReader().ask(question)
  }

  /** The state in `file` is held against the program's type, so the code has to load first. */
  async read(file: string): Promise<Answer> {
    const {checking, isPaused} = this.session
    if (isPaused) return {message: 'evaluation is paused'}
    await checking.whenLoaded()
    return checking.loaded ? this.ask({type: 'import', file}) : {message: 'the code does not load'}
  }

  private async refresh(): Promise<void> {
    this.isStale = true
    if (this.isAsking) return
    this.isAsking = true
    while (this.isStale && this.isOpen) {
      this.isStale = false
      const {details} = await this.ask({type: 'details', toggled: [...this.toggled]})
      if (details) this.details.set(details)
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS))
    }
    this.isAsking = false
  }

  private currentReader(): LiveRun {
    const {text} = this.session.state
    const {loaded} = this.session.checking
    const {reader} = this
    const run = reader?.run ?? new LiveRun({onView() {}, onState() {}})
    const build = loaded?.build ?? {files: []}
    if (!reader || reader.text !== text) run.start(build, text, {playback: {}})
    else if (reader.loaded !== loaded) run.edit(build)
    this.reader = {run, text, loaded}
    return run
  }
}
