import type {InputEvent} from '../../runtime/events'
import {LiveRun, STARTING, type Loaded, type RunView} from '../../sandbox'
import {Observable} from '../observable'
import type {SavedState} from './saved-state'

export interface RunStatus extends RunView {
  /**
   * - `idle`: no run is on the screen, though its log may be.
   * - `live`: it runs, or is about to.
   * - `ended`: it finished or crashed, as its frame says.
   * - `refused`: there was nothing to run.
   */
  stage: 'idle' | 'live' | 'ended' | 'stopped' | 'refused'
  isEditedSince: boolean
}

const IDLE: RunStatus = {...STARTING, stage: 'idle', isEditedSince: false}

/** Starts, edits and stops the runs of one project, one after the other. */
export class Runner {
  readonly status = new Observable(IDLE)

  private run?: LiveRun
  /** A run whose state is no longer wanted. */
  private disowned?: LiveRun
  private loaded?: Loaded
  /** Resolves when no earlier run can change the saved state any more. */
  private lastStop: Promise<unknown> = Promise.resolve()

  /** @param getReady Resolves once the text and the state to run with are known. */
  constructor(
    private readonly state: SavedState,
    private readonly getReady: () => Promise<void>,
  ) {}

  get isLive(): boolean {
    return this.run !== undefined
  }

  get isStarted(): boolean {
    return this.run?.isStarted ?? false
  }

  async start(): Promise<void> {
    this.end({})
    const run: LiveRun = new LiveRun({
      onState: (event) => {
        if (run !== this.disowned) this.state.take(event)
      },
      onView: (view) => {
        const isOver = view.frame.phase === 'finished' || view.frame.phase === 'crashed'
        if (isOver) this.end({...view, stage: 'ended'})
        else this.status.update(view)
      },
    })
    this.run = run
    this.status.set({...IDLE, stage: 'live'})

    await this.lastStop
    await this.getReady()
    if (this.run !== run) return
    // This run goes on from the state that was saved, so nothing is unsaved any more.
    this.state.status.update({unsaveable: undefined})
    if (this.loaded?.hasRun) run.start(this.loaded.build, this.state.text)
    else this.end({stage: 'refused'})
  }

  /** Resolves when no run can change the saved state any more. */
  stop({keepsState} = {keepsState: true}): Promise<unknown> {
    if (!keepsState) {
      this.disowned = this.run
      this.state.status.update({isBehind: false})
    }
    if (this.isLive) this.end({stage: 'stopped'})
    return this.lastStop
  }

  input(event: InputEvent): void {
    this.run?.input(event)
  }

  /** Changes the saved state while no run can, and starts the run again if there was one. */
  changeState(change: () => void): Promise<unknown> {
    const wasLive = this.isLive
    this.end({stage: 'idle'})
    this.lastStop = this.lastStop.then(change)
    if (wasLive) void this.start()
    return this.lastStop
  }

  /** Takes up a text that has loaded. */
  load(loaded: Loaded): void {
    const {build, hasRun, hasDisplay} = (this.loaded = loaded)
    const isEmpty = build.files.every(({units}) => units.length === 0)
    if (this.run && !this.run.isStarted) return
    if (isEmpty) return this.end(IDLE)
    // A run outlives a half-typed `run`, but not the arrival of a program that only displays.
    if (this.run && (hasRun || !hasDisplay)) return this.run.edit(build)
    const isStillWorthShowing = hasRun && !hasDisplay && this.status.get().stage !== 'refused'
    this.end(isStillWorthShowing ? {isEditedSince: true} : {stage: 'idle'})
  }

  private end(changes: Partial<RunStatus>): void {
    if (this.run) this.lastStop = Promise.all([this.lastStop, this.run.stop()])
    this.run = undefined
    this.status.update({...changes, isBusy: false})
  }
}
