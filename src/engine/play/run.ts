import type {Build} from '../../compiler/build'
import {displayOf, type Display} from '../../runtime/display'
import {Effect, type Tone} from '../../runtime/effects'
import {VerseError} from '../../runtime/errors'
import {asText, describe} from '../../runtime/format'
import {Log} from '../../runtime/log'
import {crashText, type Problem} from '../../runtime/problem'
import {seededRandom} from '../../runtime/random'
import {Scheduler} from '../../runtime/scheduler'
import {Store} from '../../runtime/state/store'
import {REPL_UNIT, unitIdOf, type Site} from '../../runtime/trace'
import {isFunction, isRoutine} from '../../runtime/values'
import {SERVING} from '../../runtime/wait'
import type {Ambient, World} from '../../runtime/world'
import type {Guard} from '../guard'
import {isInLyric, Layout} from '../layout'
import {problemFrom} from '../problems'
import {Program} from '../program'
import {retype} from '../saved-state'
import {ActionLog} from './action-log'
import {Errands, type Errand, type ErrandResult} from './errands'
import type {Start, Step, Timed} from './recording'
import {RunClock} from './run-clock'

/** A display, or the problem that shows in its place. */
export interface Sight extends Display {
  problem?: Problem
}

/** A program's `run` routine, moved on step by step. A live run and a replay differ in who makes the steps. */
export class Run {
  readonly program: Program
  readonly store: Store
  readonly clock: RunClock
  readonly actions = new ActionLog()
  /** The errands that it has begun, each with its result once there is one. */
  readonly errandResults = new WeakMap<Errand, ErrandResult | undefined>()
  log = new Log()
  scheduler?: Scheduler
  crash?: Problem
  isStopped = false
  /** Why the saved state cannot be used, or the last edit could not be taken up. */
  stateProblem?: Problem
  /** These four are set only on the live run. */
  onErrandDone?: (errand: Errand, result: ErrandResult) => void
  onRequest?: World['request']
  onTone?: (tone: Tone) => void
  onWrite?: (characters: number, text: string) => void

  private errands?: Errands
  /** Set if Lyric's top levels have run, or would have. */
  private startedOn?: Layout
  private mayBeOutdated = false

  constructor(
    public build: Build,
    private readonly start: Start,
    guard?: Guard,
  ) {
    this.clock = new RunClock(start.origin)
    this.program = new Program(new Layout(build), this.ambient(start.seed), guard)
    this.store = new Store(this.program, start.kept)
    this.store.onAction = this.actions.add
  }

  get isOver(): boolean {
    return this.isStopped || this.crash !== undefined || this.scheduler?.outcome !== undefined
  }

  get isAtRest(): boolean {
    return this.scheduler?.isAtRest ?? true
  }

  /** Whether a routine that is under way has been edited, and so still runs its old body. */
  get isOutdated(): boolean {
    if (!this.mayBeOutdated) return false
    const {layout} = this.program
    if (this.startedOn?.hasSameLyricAs(layout) === false) return true
    const isOld = (site: Site) =>
      unitIdOf(site) !== REPL_UNIT && !isInLyric(site) && !layout.placedAt(site)
    for (const {sites} of this.scheduler?.processes ?? []) if (sites.some(isOld)) return true
    // There may be millions of them, so they are not gone through again before the next edit.
    return (this.mayBeOutdated = false)
  }

  load(timed: Timed): void {
    this.orCrash(() => this.atTopLevel(timed, () => this.program.load()))
  }

  /** Returns whether the edit changed anything but tests. */
  swap(build: Build, timed: Timed): boolean {
    this.build = build
    this.mayBeOutdated = true
    let matters = true
    try {
      this.atTopLevel(timed, () => (matters = this.program.swap(new Layout(build))))
    } catch (error) {
      this.stateProblem = this.problem(error, this.program.loading)
    }
    return matters
  }

  /** Call `advance` next. */
  begin(step: Step): void {
    const {clock, scheduler} = this
    clock.enter(step)
    if (!scheduler) return this.orCrash(() => this.startRoutine())
    if (step.event) return scheduler.receive(step.event)
    if (step.errand) return this.beginErrand(step, step.errand, scheduler)
    if (scheduler.nextDeadline === Infinity) return scheduler.beginStep()
    clock.isWaking = true
    scheduler.wakeSleepers(step.deadline)
    clock.isWaking = false
  }

  /** Runs until it comes to rest, or until `shouldPause` says so between two effects. */
  advance(shouldPause: () => boolean): void {
    const {scheduler} = this
    this.orCrash(() => {
      scheduler?.run(shouldPause)
      const outcome = scheduler?.outcome
      if (outcome?.status === 'crashed') throw outcome.error
    })
  }

  view(): Sight {
    if (this.crash) return {lines: [], problem: this.crash}
    this.clock.isFrozen = true
    try {
      return displayOf(this.scheduler?.shown() ?? [])
    } catch (error) {
      return {lines: [], problem: this.problem(error, this.scheduler?.main.site)}
    } finally {
      this.clock.isFrozen = false
    }
  }

  fail(error: unknown): void {
    this.crash ??= this.problem(error, this.program.loading ?? this.program.siteOfDefinition('run'))
  }

  private beginErrand(step: Step, errand: Errand, scheduler: Scheduler): void {
    const onDone = (result: ErrandResult) => {
      step.hasFailed = result.problem !== undefined
      this.errandResults.set(errand, result)
      this.onErrandDone?.(errand, result)
    }
    this.errandResults.set(errand, undefined)
    try {
      ;(this.errands ??= new Errands(this.program, scheduler)).begin(errand, onDone)
    } catch (error) {
      onDone({problem: this.program.explain(error)})
    }
  }

  private startRoutine(): void {
    const {program: context, store, clock, start} = this
    const own = context.definition('run') ?? (context.layout.hasLyric ? nothing : undefined)
    const run = start.isIdle ? idle : own
    if (!isRoutine(run)) {
      throw new VerseError(
        `RUN needs run to be a routine, but it is ${isFunction(run) ? 'a plain function' : describe(run)}.`,
        'A routine has a * before its name: *run() { … }',
      )
    }
    const log = (message: unknown) => this.write(message)
    const sound = (tone: Tone) => this.onTone?.(tone)
    const crashed = (id: number, error: unknown) => {
      const text = crashText(id, context.explain(error))
      const shell = error instanceof VerseError ? error.shell : undefined
      if (shell === undefined) log(text)
      else this.onRequest?.({type: 'crash', shell, text})
    }
    const world = {context, store, log, crashed, sound, request: this.onRequest, seed: start.seed}
    if (!start.isIdle) this.startedOn = context.layout
    this.scheduler = new Scheduler(
      {...world, clock: clock.forScheduler},
      start.isIdle ? run : context.afterLyric(run, true),
    )
  }

  /** The top level has random numbers of its own, so `run` gets just those that `simulate` gives for its seed. */
  private atTopLevel(timed: Timed, action: () => void): void {
    const {program} = this
    const {ambient} = program
    program.ambient = this.ambient(this.start.seed + 1)
    try {
      this.clock.during(timed, () => {
        action()
        this.stateProblem = retype(this.store, program)
      })
    } finally {
      program.ambient = ambient
    }
  }

  private ambient(seed: number): Ambient {
    return {
      clock: this.clock.forProgram,
      random: seededRandom(seed),
      print: (text) => this.write(text),
    }
  }

  private write(message: unknown): void {
    const text = asText(message)
    const characters = this.log.write(text)
    this.onWrite?.(characters, text)
  }

  private orCrash(action: () => void): void {
    try {
      action()
    } catch (error) {
      this.fail(error)
    }
  }

  private problem(error: unknown, site: Site | undefined): Problem {
    return problemFrom(error, this.program, 'The program', site)
  }
}

function* idle(): Generator<unknown, void> {
  yield new Effect('ask', SERVING)
}

function* nothing(): Generator<unknown, void> {}
