import type {InputEvent} from '../runtime/events'
import {AppRun} from '../sandbox/app-run'
import {STARTING, type RunView, type StateEvent} from '../sandbox/hosted-run'
import {speaker} from '../screen/speaker'
import type {AppData} from './app-data'
import {AppState, type SaveFailure} from './app-state'

export interface AppStatus extends RunView {
  isLive: boolean
  /** Unset until the program has a state. */
  saving?: 'under way' | 'done'
  failure?: SaveFailure
  canUndoReset: boolean
}

/** Plays an app's program, one run after the other, each going on from the state of the last. */
export class AppRunner {
  status: AppStatus = {...STARTING, isLive: true, canUndoReset: false}

  private readonly listeners = new Set<() => void>()
  private readonly state: AppState
  private readonly declaresState: boolean
  private run?: AppRun
  private view = STARTING
  private lastStateEvent?: StateEvent
  /** What the last reset let go of. */
  private undoText?: string
  /** Resolves when no earlier run can change the state any more. */
  private turn: Promise<unknown> = Promise.resolve()

  constructor(private readonly app: AppData) {
    this.state = new AppState(app.appId, () => this.publish())
    this.declaresState = app.build.files.some(({units}) =>
      units.some(({name}) => name === 'getStateType'),
    )
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  input(event: InputEvent): void {
    this.run?.input(event)
  }

  restart(): void {
    this.startAfter(() => this.state.refresh())
  }

  resetState(): void {
    this.startAfter(async () => {
      await this.state.refresh()
      // A second reset in a row has nothing to add, and must not cost the first its undo.
      this.undoText = this.state.text ?? this.undoText
      this.state.save(undefined)
    })
  }

  undoReset(): void {
    this.startAfter(() => {
      if (this.undoText !== undefined) this.state.save(this.undoText)
      this.forgetReset()
    })
  }

  forgetReset(): void {
    this.undoText = undefined
    this.publish()
  }

  takeOtherState(): void {
    this.startAfter(() => this.state.takeStored())
  }

  keepOwnState(): void {
    void this.state.overrule()
  }

  /** Calls `prepare` while no run can change the state, and then starts a new one. */
  private startAfter(prepare: () => void | Promise<void>): void {
    this.stop()
    speaker.silence()
    const run: AppRun = new AppRun({
      onState: (event) => this.takeState(event),
      onTones: (tones) => speaker.play(tones),
      onView: (view) => {
        if (view.frame.phase === 'finished' || view.frame.phase === 'crashed') this.stop()
        this.show(view)
      },
    })
    this.run = run
    this.show(STARTING)
    this.turn = this.turn.then(prepare).then(() => {
      this.lastStateEvent = undefined
      run.start(this.app.build, this.state.text, {showsTitle: true})
    })
  }

  private stop(): void {
    this.turn = Promise.all([this.turn, this.run?.stop()])
    this.run = undefined
  }

  private takeState(event: StateEvent): void {
    this.lastStateEvent = event
    if (event.type === 'state') this.state.save(event.text)
    else this.publish()
  }

  private show(view: RunView): void {
    this.view = view
    this.publish()
  }

  private publish(): void {
    const {state, lastStateEvent: event} = this
    const isSaved = state.isSaved && event?.type !== 'state changed'
    const unsaveable =
      event?.type === 'state unsaveable' ? {reason: event.reason, isConflict: false} : undefined
    const hasState = event !== undefined || state.text !== undefined
    this.status = {
      ...this.view,
      isLive: this.run !== undefined,
      saving: hasState ? (isSaved ? 'done' : 'under way') : undefined,
      // A program with no state loses nothing where there is no storage.
      failure: hasState || this.declaresState ? (state.failure ?? unsaveable) : undefined,
      canUndoReset: this.undoText !== undefined,
    }
    for (const listener of this.listeners) listener()
  }
}
