import {EffectError} from './errors'
import {withoutStyles, type InputEvent} from './events'
import {LIMITS, withCommas} from './limits'
import {Process, type Outcome} from './process'
import {Directory} from './processes/directory'
import {Sleepers} from './processes/sleepers'
import {Stage} from './processes/stage'
import {ProcessTable} from './processes/table'
import {Turns} from './processes/turns'
import {seededRandom} from './random'
import type {Routine, RoutineFunction} from './values'
import {SERVING, type Wait} from './wait'
import type {World} from './world'

/** Keeps the random numbers of one moment's view unlike those of the next. */
const SCATTER = 0x9e3779b1
/** A run further behind than this (the computer slept) starts afresh instead of catching up. */
const MAX_LAG_MILLISECONDS = 1000
/** Busy processes get this many turns each to deal with one input or timer before the next cuts in. */
const TURNS_BETWEEN_CUTS = 100
/** A turn that ends in a `pause` takes about as long as this many others. */
const LONG_TURN = 100
/** After this many of those, one turn each has to do. */
const LONG_TURNS_BETWEEN_CUTS = 2000

/**
 * Owns a run's processes and decides when each moves: in turn, one effect at a time. It has no
 * timers of its own: its host asks for `nextDeadline`, lets real or virtual time pass, and calls
 * `wakeSleepers`.
 */
export class Scheduler {
  readonly main: Process
  readonly processes = new ProcessTable()
  readonly directory = new Directory()
  readonly stage = new Stage()
  /** How the main process ended. If it finished, this is set once the others have ended too. */
  outcome?: Outcome
  /** How many turns have been taken since the last input or timer. */
  turns = 0
  longTurns = 0
  /** When the timer was due that set the processes going. Unset if something else did. */
  lastDeadline?: number
  /** How many processes are REPLs between two entries. Those alone keep no run going. */
  idleShells = 0

  private readonly ready = new Turns()
  private readonly sleepers = new Sleepers()
  private lastId = 0
  /** How many processes outlive the main one. */
  private lasting = 0
  private wakes = 0

  constructor(
    readonly world: World,
    routine: Routine | RoutineFunction,
  ) {
    this.main = this.spawn(routine, false)
  }

  /** True when nothing can move until an event comes or time passes. */
  get isAtRest(): boolean {
    if (this.outcome) return true
    return this.ready.size === 0 && (!this.main.outcome || !this.hasLeftovers)
  }

  /** Whether an input or a timer may come although it is not at rest. */
  get canBeCutInto(): boolean {
    const each = this.longTurns < LONG_TURNS_BETWEEN_CUTS ? TURNS_BETWEEN_CUTS : 1
    return this.turns >= each * this.ready.size && (!this.main.outcome || this.lasting > 0)
  }

  /** The work that has been done since the last input or timer, in ordinary turns. */
  get effort(): number {
    return this.turns + LONG_TURN * this.longTurns
  }

  /** How many processes can move, besides one that is having its turn. */
  get readyCount(): number {
    return this.ready.size
  }

  /** Whether any process waits for time or input, as opposed to a message. */
  get waitsForWorld(): boolean {
    return this.sleepers.first !== undefined || this.stage.isListening
  }

  /** The wait that matters most to the player. One of the kind `message` means that all are stuck. */
  get waiting(): Wait | undefined {
    if (this.outcome) return undefined
    const process = this.stage.foremost ?? this.sleepers.first
    if (process || !this.isAtRest) return process?.waiting
    return this.main.waiting ?? SERVING
  }

  /** The wait whose deadline is next. */
  get nextTimer(): Wait | undefined {
    return this.outcome ? undefined : this.sleepers.first?.waiting
  }

  get nextDeadline(): number {
    return this.nextTimer?.until ?? Infinity
  }

  /** The last deadline, not now, so that a loop of waits does not drift and a late timer changes no order. */
  get startOfWait(): number {
    const {lastDeadline = -Infinity} = this
    const now = this.world.clock.now()
    return now - lastDeadline < MAX_LAG_MILLISECONDS ? lastDeadline : now
  }

  /** Runs until it comes to rest, or until `shouldPause` says so between two effects. */
  run(shouldPause?: () => boolean): void {
    const {ready} = this
    while (!this.isAtRest) {
      const process = ready.take()
      if (!process) {
        this.endAll()
        continue
      }
      process.takeTurn()
      this.turns++
      if (process.outcome) this.retire(process, process.outcome)
      else if (process.waiting) this.park(process, process.waiting)
      else ready.add(process)
      if (shouldPause?.()) return
    }
  }

  /** @param isLasting It has to be, for what comes from outside once the main process has ended. */
  spawn(routine: Routine | RoutineFunction, isLasting = this.main.outcome !== undefined): Process {
    if (this.processes.size >= LIMITS.processes) {
      throw new EffectError(
        `There are ${withCommas(LIMITS.processes)} processes, which is the limit.`,
        'A process ends when its routine returns, or with: yield kill(pid)',
      )
    }
    const process = new Process(this.lastId + 1, this, routine)
    this.lastId++
    this.processes.add(process)
    this.ready.add(process)
    if (isLasting) this.makeLasting(process)
    return process
  }

  /** It will outlive the main process, and so will those that it spawns. */
  makeLasting(process: Process): void {
    if (!process.isLasting) this.lasting++
    process.isLasting = true
  }

  /** Ends the run as a crash of the main process does. */
  crash(error: unknown): void {
    this.outcome = {status: 'crashed', error}
  }

  /** The process runs its `finally` blocks in its next turns. */
  kill(process: Process): void {
    this.wake(process)
    process.end()
  }

  /** Ends the wait of a process, if it has one. What it goes on with is for the caller to say. */
  wake(process: Process): void {
    const {waiting} = process
    if (!waiting) return
    if (waiting.until !== undefined) this.sleepers.remove(process)
    if (waiting.events) this.stage.remove(process)
    if (waiting.peer) this.directory.unwatch(waiting.peer, process)
    process.waiting = process.overtakenDeadline = undefined
    this.ready.add(process)
  }

  /**
   * Wakes the processes whose deadline is next. The clock must have reached that deadline.
   * @param deadline In a replay, the one that was recorded. Edited waits then cannot add up to a drift.
   */
  wakeSleepers(deadline = this.nextDeadline): void {
    const due = this.nextDeadline
    this.beginStep()
    this.lastDeadline = deadline
    this.wakes++
    while (this.nextTimer?.until === due) {
      const process = this.sleepers.first!
      const waiting = process.waiting!
      this.wake(process)
      process.resume(waiting.onTime?.())
    }
  }

  /** Whether a waiting process has a use for events of this type. */
  awaits(event: InputEvent): boolean {
    return !this.outcome && this.stage.hasAudience(event)
  }

  /** Whether `event` could have any effect. */
  wants(event: InputEvent): boolean {
    return this.stage.controls.wants(event) || this.awaits(event)
  }

  /** Hands an event to the processes that wait for it. If none does, it is dropped. */
  receive(given: InputEvent): void {
    const event = withoutStyles(given)
    this.beginStep()
    if (!event || this.outcome) return
    this.stage.note(event)
    for (const process of this.stage.audienceOf(event)) {
      const waiting = process.waiting!
      const answer = waiting.onEvent ? waiting.onEvent(event) : {value: {...event}}
      if (!answer) continue
      this.wakes++
      this.wake(process)
      const isAheadOfFrame = waiting.kind === 'event' && event.eventType !== 'animationFrame'
      if (isAheadOfFrame) process.overtakenDeadline = waiting.until
      process.resume(answer.value)
    }
  }

  /** Something from outside is about to set processes going. */
  beginStep(): void {
    this.turns = this.longTurns = 0
    this.lastDeadline = undefined
  }

  /** The values that the top view gives. That is the program's code, so this may throw. */
  shown(): unknown[] {
    const {view} = this.stage
    if (!view || this.outcome) return []
    const {context, store, seed} = this.world
    const {ambient} = context
    // How often a view is drawn depends on the host, so it must not use up the run's random numbers.
    context.ambient = {...ambient, random: seededRandom(~seed + Math.imul(this.wakes, SCATTER))}
    try {
      const shown = context.latest(view)(store.state)
      return Array.isArray(shown) ? shown : [shown]
    } finally {
      context.ambient = ambient
    }
  }

  /** Whether, with the main process ended, there are any that have to end too. */
  private get hasLeftovers(): boolean {
    return this.processes.size > this.lasting || this.processes.size === this.idleShells
  }

  private park(process: Process, {until, events, peer}: Wait): void {
    if (until !== undefined) this.sleepers.add(process)
    if (events) this.stage.add(process)
    if (peer) this.directory.watch(peer, process)
  }

  private retire(process: Process, outcome: Outcome): void {
    this.processes.delete(process)
    if (process.isLasting) this.lasting--
    process.mailbox = undefined
    this.stage.forget(process)
    for (const watcher of this.directory.forget(process)) {
      const {peerError} = watcher.waiting!
      this.wake(watcher)
      if (peerError) watcher.fail(peerError())
    }
    if (process !== this.main) {
      if (outcome.status === 'crashed') this.world.crashed(process.id, outcome.error)
    } else if (outcome.status === 'crashed') {
      this.crash(outcome.error)
    } else {
      this.endAll()
    }
    if (this.processes.size === 0) this.outcome ??= this.main.outcome
  }

  /** Only what is lasting outlives the main process. A `finally` block that waits is cut short by the next call. */
  private endAll(): void {
    const areAllIdle = this.processes.size === this.idleShells
    for (const process of this.processes) if (areAllIdle || !process.isLasting) this.kill(process)
  }
}
