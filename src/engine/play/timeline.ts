import type {Build} from '../../compiler/build'
import {equals} from '../../runtime/difference'
import type {Clock} from '../../runtime/world'
import {placeOf} from './aim'
import type {Refusal, TimelineStatus} from './events'
import {Recording, type Code, type Start, type Step} from './recording'
import {Replay} from './replay'
import {Run} from './run'
import {stepLabel} from './step-label'

/** A replay that cannot catch up with the run in this time is given up. */
const TRIAL_MILLISECONDS = 30_000

/** A run and its recording. */
interface Take {
  run: Run
  recording: Recording
  /** The scheduler's time when it was paused. */
  pausedAt?: number
}

interface Past {
  /** How many steps in. */
  count: number
  replay: Replay
  isReached: boolean
  /** Set once the code is edited here. Until then, the past has the code that it had. */
  code?: Code
}

/** A replay on the latest code, which may take the place of the run. */
interface Trial {
  replay: Replay
  giveUpAt: number
  /** The user has asked for its result, whatever that is. */
  isWanted: boolean
}

/** Records a run, and so can take an edit into its waiting routines, rewind it, and play on from there. */
export class Timeline {
  latest: Build

  private take: Take
  private undone?: Take
  private past?: Past
  private trial?: Trial
  private refusal?: Refusal

  constructor(
    build: Build,
    start: Start,
    private readonly clock: Clock,
  ) {
    this.latest = build
    const recording = new Recording(start, {now: clock.now()})
    recording.addCode(this.replayed(0))
    this.take = {run: new Run(build, start), recording}
    this.run.clock.goLive(clock, recording, clock.now())
  }

  /** The present, which is paused while the past is shown. */
  get run(): Run {
    return this.take.run
  }

  get recording(): Recording {
    return this.take.recording
  }

  /** Set while the past is shown. */
  get rewound(): Replay | undefined {
    return this.past?.replay
  }

  get isSeeking(): boolean {
    return this.past?.isReached === false
  }

  /** Whether `work` has anything to do just now. */
  get hasWork(): boolean {
    return this.past ? this.isSeeking : this.trial !== undefined && this.run.isAtRest
  }

  get status(): TimelineStatus {
    const {steps, hasEnded} = this.recording
    const count = this.past?.count ?? steps.length
    return {
      length: steps.length,
      at: this.past && count - 1,
      label: stepLabel(steps[count - 1], steps[0]),
      hasEnded,
      canUndo: this.undone !== undefined,
      // Beside a process that never rests, a replay would never catch up, and has to wait.
      isReplaying:
        this.trial !== undefined && (this.run.isAtRest || !this.run.scheduler?.canBeCutInto),
      refusal: this.refusal,
    }
  }

  /** Records the next step of the present and begins it. */
  begin(cause: Pick<Step, 'event' | 'errand' | 'deadline'>): void {
    const {run, recording} = this
    const now = this.clock.now()
    const time = now - run.clock.toHost(0)
    const step: Step = {
      event: cause.event,
      wasAwaited: cause.event && run.scheduler?.awaits(cause.event),
      place: placeOf(cause.event, run.scheduler?.waiting),
      deadline: cause.deadline,
      now,
      time,
      endTime: time,
      readings: undefined,
    }
    if (cause.errand) step.errand = cause.errand
    if (!run.isAtRest) step.cutsInAt = run.scheduler!.turns
    recording.addStep(step)
    if (recording.hasEnded) this.trial = this.refusal = undefined
    run.begin(step)
  }

  edit(build: Build): void {
    this.latest = build
    if (this.past) this.showPast(this.past.count, this.replayed(0))
    else this.takeUpLatest()
  }

  /** Shows the moment after the step with this index, or with none the present. */
  seek(index: number | undefined): void {
    const {length} = this.recording.steps
    if (index !== undefined && index < length - 1) {
      this.take.pausedAt ??= this.run.clock.time
      return this.showPast(Math.max(0, index) + 1, this.past?.code)
    }
    if (this.past) this.resume(this.take)
  }

  /** Makes the moment that is shown the present. */
  playOn(): void {
    const {past} = this
    if (!past) return
    while (!past.replay.advance(past.count, () => false));
    if (!past.replay.hasRunAway) this.branch(past.replay, past.code !== undefined)
  }

  takeReplay(): void {
    if (this.refusal && !this.past) this.startTrial(true)
  }

  /** Goes back to the run that `playOn` or `takeReplay` left. */
  undo(): void {
    const {undone} = this
    this.undone = undefined
    if (!undone) return
    undone.run.store.keep()
    this.resume(undone)
  }

  /** Moves the replay on. Returns whether there is anything new to show. */
  work(shouldPause: () => boolean): boolean {
    const {past, trial} = this
    if (!this.hasWork) return false
    if (past) return (past.isReached = past.replay.advance(past.count, shouldPause))

    const {replay, isWanted, giveUpAt} = trial!
    const isDone = replay.advance(this.recording.steps.length, shouldPause)
    if (!isDone && (isWanted || this.clock.now() < giveUpAt)) return false
    this.trial = undefined
    if (this.run.isOver && !isWanted) return true
    this.refusal = isDone ? this.objectionTo(replay) : 'ran away'
    if (isWanted && this.refusal !== 'ran away') this.branch(replay, true)
    else if (!this.refusal && this.run.isOutdated) this.carryOn(replay)
    return true
  }

  private showPast(count: number, code: Code | undefined): void {
    const codes = code ? [code] : this.recording.codesFor(count)
    let replay = this.past?.replay
    const isOnTheWay =
      replay && replay.count <= count && replay.codes[0] === codes[0] && !replay.hasRunAway
    if (replay && isOnTheWay) replay.codes = codes
    else replay = this.newReplay(codes)
    this.past = {count, code, replay, isReached: false}
  }

  private takeUpLatest(): void {
    const {run, recording, latest} = this
    if (run.build === latest || run.isOver) return
    const from = recording.steps.length
    const code: Code = {build: latest, from, now: this.clock.now(), wasReplayed: from === 0}
    recording.addCode(code)
    const matters = run.swap(latest, code)
    if (recording.hasEnded || from === 0 || !(matters || this.trial || this.refusal)) return
    // Even an edit that hot swap can take is tried, if it might have led to another state.
    if (run.isOutdated || run.actions.total > 0) this.startTrial(false)
    else this.trial = this.refusal = undefined
  }

  private startTrial(isWanted: boolean): void {
    const giveUpAt = this.clock.now() + TRIAL_MILLISECONDS
    this.trial = {replay: this.newReplay([this.replayed(0)]), giveUpAt, isWanted}
  }

  private objectionTo(replay: Replay): Refusal | undefined {
    if (!replay.hasRunAway) replay.view()
    if (replay.hasRunAway) return 'ran away'
    if (replay.run.crash) return 'crashed'
    if (replay.run.isOver) return 'finished'
    if (!isSameState(replay.run, this.run)) return 'differs'
    return replay.hasStrayed ? 'strayed' : undefined
  }

  /** The same moment on new code. The log is what was said at the time, so it stays. */
  private carryOn(replay: Replay): void {
    const {run: old, recording} = this
    const run = replay.release()
    run.log = old.log
    run.store.adoptEqual(old.store)
    recording.addCode(this.replayed(recording.steps.length))
    this.resume({run, recording, pausedAt: old.clock.time})
  }

  private branch(replay: Replay, isOnLatest: boolean): void {
    const recording = this.recording.upTo(replay.count)
    if (isOnLatest) recording.codes = [{...replay.codes[0]!, from: 0}]
    this.take.pausedAt ??= this.run.clock.time
    this.undone = this.take
    const run = replay.release()
    run.store.keep()
    this.resume({run, recording})
  }

  private resume(take: Take): void {
    if (take !== this.take) this.trial = this.refusal = undefined
    this.take = take
    this.past = undefined
    take.run.clock.goLive(this.clock, take.recording, take.pausedAt)
    take.pausedAt = undefined
    this.takeUpLatest()
  }

  private replayed(from: number): Code {
    return {build: this.latest, from, now: 0, wasReplayed: true}
  }

  private newReplay(codes: Code[]): Replay {
    const replay = new Replay(this.recording, codes, this.clock.now)
    replay.run.actions.isStateLarge = this.run.actions.isStateLarge
    return replay
  }
}

function isSameState(a: Run, b: Run): boolean {
  try {
    return equals(a.store.state, b.store.state)
  } catch {
    // Too deep to compare.
    return false
  }
}
