import type {Build} from '../../compiler/build'
import {keyUp, type InputEvent} from '../../runtime/events'
import {LAUNCHER} from '../../runtime/processes/launcher'
import {seededRandom, type Random} from '../../runtime/random'
import type {HostAnswer} from '../../runtime/requests'
import {NONE_CAN_COME} from '../../runtime/stuck'
import type {Clock} from '../../runtime/world'
import type {Guard} from '../guard'
import {writeTest} from '../recorded-test/write-test'
import {keptFrom} from '../saved-state'
import {answerAbout} from './answers'
import {mayCutIn} from './cutting-in'
import type {Errand} from './errands'
import type {Answer, Command, Frame, PlayEvent, PlayOptions, Question} from './events'
import {Inbox, isErrand} from './inbox'
import {LogStream} from './log-stream'
import {Outlet} from './outlet'
import {Requests} from './requests'
import type {Run, Sight} from './run'
import {Script, type ScriptPart} from './script'
import {startSlice} from './slice'
import {StateSaver} from './state-saver'
import {Timeline} from './timeline'
import {titleOf} from './title'

export interface PlayHost {
  clock: Clock
  random: Random
  /** Calls `wake` once the clock reaches `time`, in place of any earlier request. */
  setAlarm(time: number, wake: () => void): void
  emit(event: PlayEvent): void
  /** Lets the host stop the one process that is in an endless loop, at some cost in speed. */
  guard?: Guard
}

/** Short enough to read in a test. */
const SEEDS = 1_000_000
/** A replay that is done by then spares the screen a frame of the old code. */
const FIRST_REPLAY_MILLISECONDS = 30

const TURNS_BETWEEN_LOOKS = 1000

/** One run of a program's `run` routine, in real time. */
export class Play {
  private readonly timeline: Timeline
  private readonly outlet: Outlet
  private readonly saver: StateSaver
  private readonly inbox: Inbox
  private readonly script?: Script
  private readonly requests = new Requests((event) => {
    this.outlet.sendLog(this.run.log)
    this.host.emit(event)
  })
  private followed?: Run
  private title?: Sight
  private isResumed = false
  private isStale = true

  constructor(
    build: Build,
    savedState: string | undefined,
    private readonly host: PlayHost,
    private readonly options: PlayOptions = {},
  ) {
    const {clock, random, emit} = host
    const start = {
      kept: keptFrom(savedState),
      seed: Math.floor(random() * SEEDS),
      origin: clock.origin,
      isIdle: options.isIdle,
    }
    this.timeline = new Timeline(build, start, clock)
    this.run.program.guard = host.guard
    if (!options.records) {
      this.timeline.recording.end()
      this.run.store.onAction = undefined
    }
    this.outlet = new Outlet(emit, options.streamsLog ? new LogStream(emit) : undefined)
    this.inbox = new Inbox((id, result) => {
      // What it has logged comes first.
      if (!this.timeline.rewound) this.outlet.sendLog(this.run.log)
      emit({type: 'errand done', id, result})
    })
    if (options.isScripted) this.script = new Script()
    this.saver = new StateSaver(this.run.store, savedState, clock.now, emit)
    this.followRun()
  }

  start(): void {
    const {run, timeline} = this
    run.load(timeline.recording.load)
    const {kept, state, mismatch} = run.store
    this.isResumed = kept !== undefined && state !== undefined && mismatch === undefined
    if (this.options.insistsOnState && kept && !this.isResumed) run.isStopped = true
    const hasTitle = run.program.definition('displayText') !== undefined
    const {isIdle, isUnattended} = this.options
    const skipsTitle =
      !hasTitle || isIdle || isUnattended || (this.script && run.program.isRunnable)
    if (!run.isOver && skipsTitle) timeline.begin({})
    else if (!run.isOver && this.options.showsTitle) this.showTitle()
    this.advance()
  }

  edit(build: Build): void {
    this.change(() => this.timeline.edit(build))
  }

  command(command: Command): void {
    const {timeline} = this
    this.change(() =>
      command.type === 'seek' ? timeline.seek(command.at) : timeline[command.type](),
    )
  }

  answer(question: Question): Answer {
    const {timeline, host} = this
    const {rewound, recording, latest} = timeline
    const shown = rewound?.run ?? this.run
    if (question.type !== 'test') return answerAbout(shown, question)
    const steps = recording.steps.slice(0, rewound?.count)
    return writeTest(
      latest,
      {start: recording.start, steps, run: shown, ...(rewound ?? shown).view()},
      host.clock,
    )
  }

  receive(event: InputEvent): void {
    if (this.timeline.rewound || this.run.isOver) this.inbox.taken++
    else this.inbox.queue.push(event)
    this.advance()
  }

  /** Its result comes as an event with this `id`. */
  beginErrand(id: number, errand: Errand): void {
    const hasLauncher = this.run.scheduler?.directory.services.has(LAUNCHER)
    if (errand.type === 'list items' && !hasLauncher) {
      return this.host.emit({type: 'errand done', id, result: {items: []}})
    }
    this.inbox.addErrand(id, errand)
    this.advance()
  }

  answerRequest(id: number, answer: HostAnswer): void {
    const errand = this.requests.answering(id, answer)
    if (!errand) return
    this.inbox.queue.push(errand)
    this.advance()
  }

  feed(part: ScriptPart): void {
    this.change(() => this.script?.add(part))
  }

  /** The host has drawn all that it was sent. */
  shown(): void {
    this.outlet.shown(this.run.isAtRest)
    this.saver.saveIfDue()
    this.advance()
  }

  /** For an error that no routine can catch: the rejection of a promise that nothing awaits. */
  crash(error: unknown): void {
    if (!this.run.isOver && !this.timeline.rewound) this.change(() => this.run.fail(error))
  }

  /** Sends the latest state. The run goes no further, though it can still be rewound. */
  stop(): void {
    this.run.isStopped ||= !this.run.isOver
    this.timeline.seek(undefined)
    this.saver.save()
    this.isStale = true
    this.host.setAlarm(0, () => this.advance())
  }

  private get run(): Run {
    return this.timeline.run
  }

  private get isMoving(): boolean {
    return !this.run.isOver && !this.timeline.rewound && !this.outlet.isAheadOfScreen
  }

  private change(action: () => void): void {
    const wasRewound = this.timeline.rewound !== undefined
    action()
    this.isStale = true
    if (wasRewound && !this.timeline.rewound) this.releaseKeys()
    this.replay(FIRST_REPLAY_MILLISECONDS)
    this.advance()
  }

  /** Keys that were held at the moment that a run goes on from have long been let go. */
  private releaseKeys(): void {
    const held = [...(this.run.scheduler?.stage.controls.held ?? [])]
    this.inbox.queue.push(...held.map(keyUp))
    // The host has not sent these, and counts only its own.
    this.inbox.taken -= held.length
  }

  private replay(milliseconds?: number): void {
    const {timeline, host} = this
    if (timeline.hasWork && timeline.work(startSlice(host.clock, milliseconds))) this.isStale = true
    this.followRun()
  }

  /** A replay may have taken the place of the run. */
  private followRun(): void {
    const {run, saver} = this
    run.actions.isStateLarge = saver.isLarge
    if (run === this.followed) return
    this.followed = run
    run.onWrite = (characters, text) => this.outlet.noteWrite(run.log, characters, text)
    run.onTone = (tone) => this.outlet.noteTone(tone)
    run.onErrandDone = (errand, result) => this.inbox.answer(errand, result)
    if (this.options.takesRequests) run.onRequest = this.requests.add
    saver.store = run.store
    this.inbox.catchUpWith(run.errandResults)
  }

  private showTitle(): void {
    const {program} = this.run
    const ambient = {...program.ambient, random: seededRandom(this.host.random() * SEEDS)}
    this.title = titleOf(program.layout, ambient)
  }

  /** Does all that is due, for at most one slice, then asks to be woken for what is next. */
  private advance(): void {
    const {outlet, saver} = this
    const isSliceOver = startSlice(this.host.clock)
    const {guard} = this.host
    const shouldPause = () => {
      // The process that it stopped has had its turn, and the others go on.
      if (guard?.stop) guard.release()
      outlet.shareState(saver)
      return outlet.isAheadOfScreen || isSliceOver()
    }
    while (this.isMoving && !shouldPause() && this.moveOn(shouldPause)) this.isStale = true
    this.replay()
    if (this.timeline.rewound) this.inbox.refuseErrands('The program has been rewound.')
    else if (this.run.isOver || !this.run.scheduler)
      this.inbox.refuseErrands('The program is not running.')
    else if (this.options.isUnattended && this.nextMoveAt === Infinity && !this.requests.areOpen)
      this.inbox.refuseErrands(NONE_CAN_COME)

    if (outlet.isScreenReady && !this.timeline.isSeeking) this.sendFrame()
    // Saving waits until the frame is drawn, so that it never holds one up.
    if (outlet.isScreenReady) saver.saveIfDue()
    const saveAt = outlet.isScreenReady ? saver.dueAt : Infinity
    this.host.setAlarm(Math.min(this.nextMoveAt, saveAt), () => this.advance())
  }

  /** Inputs wait until the program rests, so what it gets does not depend on the computer's speed. */
  private moveOn(shouldPause: () => boolean): boolean {
    const {run, inbox} = this
    if (run.isAtRest) return this.beginNextStep()
    if (mayCutIn(run, inbox.isErrandNext) && this.beginNextStep()) return true

    const {scheduler, clock} = run
    // After a cut, the next input or timer may be due long before the slice is over.
    const turns = scheduler!.turns + TURNS_BETWEEN_LOOKS
    const wasCut = clock.step.cutsInAt !== undefined
    run.advance(wasCut ? () => scheduler!.turns >= turns || shouldPause() : shouldPause)
    if (run.isAtRest || wasCut) this.outlet.sendTones()
    clock.noteEnd()
    return true
  }

  private beginNextStep(): boolean {
    const {run, timeline, inbox} = this
    const {scheduler, clock} = run
    const input = inbox.queue.shift()
    if (input && isErrand(input)) {
      if (scheduler) timeline.begin({errand: input})
    } else if (input) {
      inbox.taken++
      if (scheduler?.wants(input)) timeline.begin({event: input})
      else if (!scheduler && /Down$|^line$/.test(input.eventType)) timeline.begin({})
    } else if (scheduler && this.script?.answer(scheduler, inbox.queue)) {
      run.isStopped = this.script.status.problem !== undefined
    } else if (scheduler && clock.toHost(scheduler.nextDeadline) <= this.host.clock.now()) {
      timeline.begin({deadline: scheduler.nextDeadline})
    } else {
      return false
    }
    return true
  }

  private get nextMoveAt(): number {
    const {run} = this
    if (this.timeline.hasWork) return 0
    if (!this.isMoving) return Infinity
    const isBusy = this.inbox.queue.length > 0 || !run.isAtRest || this.script?.isUnderWay
    return isBusy ? 0 : run.clock.toHost(run.scheduler?.nextDeadline ?? Infinity)
  }

  private sendFrame(): void {
    const {run, outlet, timeline} = this
    const {rewound} = timeline
    const shown = rewound?.run ?? run
    if (!this.isStale) return outlet.sendLog(shown.log)

    const title = run.scheduler || run.crash ? undefined : this.title
    const {lines, pictures, problem} = title ?? (rewound ?? run).view()
    // The host may close a run that is over, so the state has to go first.
    if (run.isOver) this.saver.save()
    outlet.sendLog(shown.log)
    const {kind, prompt, form, menu} = (!shown.crash && shown.scheduler?.waiting) || {}
    // A run that records is in the IDE, where the launch bar can call on it.
    const isLaunchable = this.options.records && shown.scheduler?.directory.services.has(LAUNCHER)
    outlet.sendFrame({
      phase: this.phase,
      display: lines,
      pictures,
      problem,
      waitingFor: kind === 'message' && isLaunchable ? 'service' : kind,
      prompt: prompt && {...prompt},
      form,
      menu,
      inputsTaken: this.inbox.taken,
      isOutdated: !run.isOver && run.isOutdated,
      isResumed: this.isResumed,
      stateProblem: shown.stateProblem,
      timeline: this.options.records && run.scheduler ? timeline.status : undefined,
      script: this.script?.status,
    })
    this.isStale = false
  }

  private get phase(): Frame['phase'] {
    const {run, title} = this
    if (run.crash) return 'crashed'
    if (run.isStopped) return 'stopped'
    if (run.scheduler) return run.isOver ? 'finished' : 'running'
    if (!title || run.program.isRunnable) return 'title'
    return title.problem ? 'crashed' : 'finished'
  }
}
