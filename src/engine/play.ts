import type {Build} from '../compiler/build'
import {VerseError} from '../runtime/errors'
import type {InputEvent} from '../runtime/events'
import {describe} from '../runtime/format'
import {Log} from '../runtime/log'
import type {Problem} from '../runtime/problem'
import type {Random} from '../runtime/random'
import {Scheduler} from '../runtime/scheduler'
import {Store} from '../runtime/state/store'
import type {Site} from '../runtime/trace'
import {isFunction, isRoutine} from '../runtime/values'
import type {Clock} from '../runtime/world'
import {Layout} from './layout'
import type {Frame, PlayEvent, PlayOptions} from './play-events'
import {titleOf, type Title} from './play-title'
import {problemFrom} from './problems'
import {Program} from './program'
import {keptFrom, retype} from './saved-state'
import {startSlice} from './slice'
import {StateSaver} from './state-saver'

export interface PlayHost {
  clock: Clock
  random: Random
  /** Calls `wake` once the clock reaches `time`, in place of any earlier request. */
  setAlarm(time: number, wake: () => void): void
  emit(event: PlayEvent): void
}

/**
 * This many log lines and states a refresh are sent the moment they are made, so they arrive even
 * if the next line of the program never ends. A flood waits for the next frame.
 */
const EAGER_MESSAGES = 32
/** A program that is this far ahead of the screen waits for it. */
const MOST_UNSENT_CHARACTERS = 500_000

/** One run of a program's `run` routine, in real time. */
export class Play {
  private readonly program: Program
  private readonly store: Store
  private readonly saver: StateSaver
  private readonly log = new Log()
  private readonly inputs: InputEvent[] = []
  private scheduler?: Scheduler
  private title?: Title
  private readonly frame: Frame = {phase: 'title', display: [], inputsTaken: 0, isResumed: false}

  private isStale = true
  private isScreenReady = true
  private eagerMessages = EAGER_MESSAGES
  private sentLines = 0
  private unsentCharacters = 0

  constructor(
    build: Build,
    savedState: string | undefined,
    private readonly host: PlayHost,
  ) {
    const {clock, random} = host
    this.program = new Program(new Layout(build), {
      clock,
      random,
      print: (text) => this.write(text),
    })
    this.store = new Store(this.program, keptFrom(savedState))
    this.saver = new StateSaver(this.store, savedState, clock.now, host.emit)
  }

  start({showsTitle}: PlayOptions = {}): void {
    this.orCrash(() => {
      this.program.load()
      this.frame.stateProblem = retype(this.store, this.program)
      const {kept, state, mismatch} = this.store
      this.frame.isResumed = kept !== undefined && state !== undefined && mismatch === undefined
      if (this.program.definition('displayText') === undefined) this.startRun()
      else if (showsTitle) this.showTitle()
    })
    this.advance()
  }

  edit(build: Build): void {
    if (this.isOver) return
    try {
      this.program.swap(new Layout(build))
      this.frame.stateProblem = retype(this.store, this.program)
    } catch (error) {
      this.frame.stateProblem = this.problem(error, this.program.loading)
    }
    this.isStale = true
    this.advance()
  }

  receive(event: InputEvent): void {
    this.inputs.push(event)
    this.advance()
  }

  /** The host has drawn all that it was sent. */
  shown(): void {
    this.isScreenReady = true
    // A program that never rests is a flood, and is not worth more than one at a time.
    const isAtRest = this.scheduler?.isAtRest ?? true
    this.eagerMessages = isAtRest ? EAGER_MESSAGES : Math.max(this.eagerMessages, 1)
    this.saver.saveIfDue()
    this.advance()
  }

  /** For an error that no routine can catch: the rejection of a promise that nothing awaits. */
  crash(error: unknown): void {
    this.orCrash(() => {
      throw error
    })
    this.advance()
  }

  /** Sends the latest state, and does nothing more from then on. */
  stop(): void {
    this.frame.phase = 'finished'
    this.isStale = false
    this.saver.save()
    this.host.setAlarm(Infinity, () => {})
  }

  private get isOver(): boolean {
    return this.frame.phase === 'finished' || this.frame.phase === 'crashed'
  }

  private showTitle(): void {
    const {program, frame} = this
    this.title = titleOf(program.layout, program.ambient)
    if (program.definition('run') !== undefined) return
    frame.problem = this.title.problem
    frame.phase = frame.problem ? 'crashed' : 'finished'
  }

  private startRun(): void {
    this.title = undefined
    const run = this.program.definition('run')
    if (!isRoutine(run)) {
      throw new VerseError(
        `RUN needs run to be a routine, but it is ${isFunction(run) ? 'a plain function' : describe(run)}.`,
        'A routine has a * before its name: *run() { … }',
      )
    }
    const {program: context, store, host} = this
    const log = (message: unknown) => this.write(message)
    this.scheduler = new Scheduler({context, store, clock: host.clock, log}, run)
    this.frame.phase = 'running'
  }

  /** Does all that is due, for at most one slice, then asks to be woken for what is next. */
  private advance(): void {
    const isSliceOver = startSlice(this.host.clock)
    const shouldPause = () => {
      this.shareState()
      return this.isAheadOfScreen || isSliceOver()
    }
    this.orCrash(() => {
      while (!this.isOver && !shouldPause() && this.moveOn(shouldPause)) this.isStale = true
    })

    if (this.isScreenReady) this.sendFrame()
    // Saving waits until the frame is drawn, so that it never holds one up.
    if (this.isScreenReady) this.saver.saveIfDue()
    const saveAt = this.isScreenReady ? this.saver.dueAt : Infinity
    this.host.setAlarm(Math.min(this.nextMoveAt, saveAt), () => this.advance())
  }

  /** Inputs wait until the program rests, so what it gets does not depend on the computer's speed. */
  private moveOn(shouldPause: () => boolean): boolean {
    const {scheduler} = this
    if (scheduler && !scheduler.isAtRest) {
      scheduler.run(shouldPause)
      const {outcome} = scheduler.main
      if (outcome?.status === 'crashed') throw outcome.error
      if (outcome) this.frame.phase = 'finished'
    } else if (this.inputs.length > 0) {
      const event = this.inputs.shift()!
      this.frame.inputsTaken++
      if (scheduler) scheduler.receive(event)
      else this.startRun()
    } else if (scheduler && scheduler.nextDeadline <= this.host.clock.now()) {
      scheduler.wakeSleeper()
    } else {
      return false
    }
    return true
  }

  private get nextMoveAt(): number {
    if (this.isOver || this.isAheadOfScreen) return Infinity
    const isBusy = this.inputs.length > 0 || this.scheduler?.isAtRest === false
    return isBusy ? 0 : (this.scheduler?.nextDeadline ?? Infinity)
  }

  private get isAheadOfScreen(): boolean {
    return this.unsentCharacters > MOST_UNSENT_CHARACTERS
  }

  private write(message: unknown): void {
    this.unsentCharacters += this.log.write(message)
    if (this.eagerMessages <= 0 || this.isAheadOfScreen) return
    this.eagerMessages--
    this.sendLog()
  }

  private shareState(): void {
    if (!this.saver.isBehind) return
    if (this.eagerMessages <= 0 || !this.saver.isCheap) return this.saver.announce()
    this.eagerMessages--
    this.saver.save()
  }

  private sendLog(): void {
    if (this.log.total === this.sentLines) return
    this.host.emit({type: 'log', ...this.log.tail(this.sentLines)})
    this.sentLines = this.log.total
    this.unsentCharacters = 0
  }

  private sendFrame(): void {
    if (!this.isStale) return this.sendLog()
    const {frame} = this
    const scheduler = this.isOver ? undefined : this.scheduler
    if (frame.phase !== 'crashed') frame.problem = this.title?.problem
    try {
      frame.display = scheduler?.display() ?? this.title?.lines ?? []
    } catch (error) {
      frame.display = []
      frame.problem = this.problem(error, scheduler?.main.site)
    }
    // The host may close a run that is over, so the state has to go first.
    if (this.isOver) this.saver.save()
    this.sendLog()
    const site = scheduler?.main.site
    frame.isOutdated = site !== undefined && this.program.layout.isOutdated(site)
    const {kind: waitingFor, prompt} = scheduler?.main.waiting ?? {}
    this.host.emit({type: 'frame', frame: {...frame, waitingFor, prompt: prompt && {...prompt}}})
    this.isStale = this.isScreenReady = false
  }

  private orCrash(action: () => void): void {
    try {
      action()
    } catch (error) {
      const site = this.program.loading ?? this.program.siteOfDefinition('run')
      this.frame.problem = this.problem(error, site)
      this.frame.phase = 'crashed'
      this.isStale = true
    }
  }

  private problem(error: unknown, site: Site | undefined): Problem {
    return problemFrom(error, this.program, 'The program', site)
  }
}
