import type {InputEvent} from '../../runtime/events'
import {LiveRun, STARTING, type Answer, type Command, type Loaded} from '../../sandbox'
import type {Errand, ErrandResult, Question, RunView} from '../../sandbox'
import {speaker} from '../../screen/speaker'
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

const NOT_RUNNING: ErrandResult = {problem: {message: 'The program is not running.'}}

const STAGES = {
  title: 'live',
  running: 'live',
  finished: 'ended',
  crashed: 'ended',
  stopped: 'stopped',
} as const

/** Starts, edits and stops the runs of one project, one after the other. */
export class Runner {
  readonly status = new Observable(IDLE)
  /** Gets a new object at each STOP, which also ends what the REPL has started. */
  readonly halts = new Observable({})

  /** It stays after it has ended, so that it can be rewound. */
  private run?: LiveRun
  /** A run whose state is no longer wanted. */
  private disowned?: LiveRun
  /** The states that the run has turned away from. They stay on offer when it is gone. */
  private readonly forsaken: (string | undefined)[] = []
  private loaded?: Loaded
  /** Resolves when no earlier run can change the saved state any more. */
  private lastStop: Promise<unknown> = Promise.resolve()

  /** @param getReady Resolves once the text and the state to run with are known. */
  constructor(
    private readonly state: SavedState,
    private readonly getReady: () => Promise<void>,
  ) {}

  get isLive(): boolean {
    return this.status.get().stage === 'live'
  }

  get isStarted(): boolean {
    return this.run?.isStarted ?? false
  }

  /** Whether `run` is under way, be it rewound or not. It is not at its title, nor for a test. */
  get isPlaying(): boolean {
    const {phase, timeline} = this.status.get().frame
    return this.isLive && this.isStarted && phase === 'running' && timeline?.test === undefined
  }

  /** The same object for as long as it is the same run. */
  get identity(): object | undefined {
    return this.run
  }

  /** @param test Opens this test on the timeline, in place of a run. */
  async start(test?: string): Promise<void> {
    this.end({})
    const run: LiveRun = new LiveRun({
      onState: (event) => {
        if (run !== this.disowned) this.state.take(event)
      },
      onTones: (tones) => speaker.play(tones),
      onView: (view) => {
        const stage = STAGES[view.frame.phase]
        const isEditedSince = stage !== 'live' && this.status.get().isEditedSince
        if (stage !== 'live' && !view.frame.timeline) this.end({...view, stage})
        else this.status.update({...view, stage, isEditedSince: isEditedSince && !isPast(view)})
      },
    })
    this.run = run
    this.status.set({...IDLE, stage: 'live'})

    await this.lastStop
    await this.getReady()
    if (this.run !== run) return
    // This run goes on from the state that was saved, so nothing is unsaved any more.
    this.state.status.update({unsaveable: undefined})
    const {loaded, state} = this
    if (loaded && test !== undefined) run.start(loaded.build, undefined, {playback: {test}})
    else if (loaded?.hasRun) run.start(loaded.build, state.text, {records: true})
    else this.end({stage: 'refused'})
  }

  /** What STOP does. The run can still be rewound, unless it was too busy to answer. */
  async halt(): Promise<void> {
    const {run} = this
    speaker.silence()
    this.halts.set({})
    if (!this.isLive) return
    if (!run || !this.status.get().frame.timeline) return void this.stop()
    this.status.update({stage: 'stopped', isBusy: false})
    if (!(await run.halt()) && this.run === run) this.end({})
  }

  /** Ends the run for good. Resolves when no run can change the saved state any more. */
  stop({keepsState} = {keepsState: true}): Promise<unknown> {
    if (!keepsState) {
      this.disowned = this.run
      this.state.status.update({isBehind: false})
    }
    this.end(this.isLive ? {stage: 'stopped'} : {})
    return this.lastStop
  }

  input(event: InputEvent): void {
    this.run?.input(event)
  }

  command(command: Command): void {
    speaker.silence()
    if (command.type === 'playOn' || command.type === 'takeReplay')
      this.forsaken.push(this.state.text)
    if (command.type === 'undo') this.forsaken.pop()
    this.run?.command(command)
  }

  /** Nothing if there is no run to ask. */
  ask(question: Question): Promise<Answer> | undefined {
    return this.isStarted ? this.run?.ask(question) : undefined
  }

  installLyric(script: string): void {
    this.run?.installLyric(script)
  }

  /** Resolves when the errand is done or the run is gone. Only a live run in the present takes one. */
  errand(errand: Errand): Promise<ErrandResult> {
    const run = this.isPlaying ? this.run : undefined
    return run?.errand(errand) ?? Promise.resolve(NOT_RUNNING)
  }

  /** Takes the run, or the test, off the screen. */
  clear(): void {
    this.end(IDLE)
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
    const isEmpty = build.files.every(({units}) => units.length === 0) && !build.lyric?.files.length
    if (this.run && !this.run.isStarted) return
    if (isEmpty) return this.clear()
    const status = this.status.get()
    // A run outlives a half-typed `run`, but not the arrival of a program that only displays.
    if (this.run && (isPast(status) || (this.isLive && (hasRun || !hasDisplay))))
      return this.run.edit(build)
    if (!hasRun || hasDisplay || status.stage === 'refused') return this.end({stage: 'idle'})
    this.run?.edit(build)
    this.status.update({isEditedSince: true})
  }

  private end(changes: Partial<RunStatus>): void {
    if (this.run) this.lastStop = Promise.all([this.lastStop, this.run.stop()])
    if (this.run && changes.stage !== 'ended') speaker.silence()
    this.run = undefined
    for (const text of this.forsaken.splice(0)) {
      if (text !== undefined && text !== this.state.text) this.state.offerUndo(text, 'rewound')
    }
    const {frame} = {...this.status.get(), ...changes}
    this.status.update({
      ...changes,
      isBusy: false,
      frame: frame.timeline ? {...frame, timeline: undefined} : frame,
    })
  }
}

export function isPast({frame}: RunView): boolean {
  return frame.timeline?.at !== undefined
}
