import type {Build} from '../../compiler/build'
import type {Simulation} from '../../library/simulation'
import type {InputEvent} from '../../runtime/events'
import {LIMITS} from '../../runtime/limits'
import {Log} from '../../runtime/log'
import type {Problem} from '../../runtime/problem'
import {Store, type Kept} from '../../runtime/state/store'
import {Guard, Stop} from '../guard'
import {Layout} from '../layout'
import {problemFrom} from '../problems'
import {Program} from '../program'
import {keptFrom, retype} from '../saved-state'
import {runTest, testAmbient} from '../tests'
import {ActionLog} from './action-log'
import {answerAbout} from './answers'
import type {Moment} from './details'
import type {Answer, Command, Question} from './events'
import type {PlayHost} from './play'
import {momentLabel} from './step-label'

interface Outcome {
  moment: Moment
  simulation?: Simulation
  /** How often the test's simulations came to rest. */
  rests: number
  label: string
  problem?: Problem
}

/**
 * Shows a program without playing it: with its saved state, or at a moment of one of its tests.
 * A test is the same every time, so it needs no recording. It is just run again up to that moment.
 */
export class Playback {
  private readonly kept?: Kept
  private outcome!: Outcome
  private length = 0
  private at = 0

  constructor(
    private build: Build,
    savedState: string | undefined,
    private readonly host: PlayHost,
    private readonly test?: string,
  ) {
    this.kept = keptFrom(savedState)
  }

  start(): void {
    this.edit(this.build)
  }

  edit(build: Build): void {
    this.build = build
    this.outcome = this.runTo(Infinity)
    this.length = this.outcome.rests
    if (this.test !== undefined) this.command({type: 'seek', at: this.at})
  }

  command(command: Command): void {
    if (command.type !== 'seek') return
    const {length, test, host} = this
    this.at = Math.max(0, Math.min(command.at ?? Infinity, length - 1))
    this.outcome = this.runTo(this.at === length - 1 ? Infinity : this.at + 1)
    const {simulation, label, problem} = this.outcome
    host.emit({type: 'log', ...(simulation?.log ?? new Log()).tail(), isFresh: true})
    host.emit({
      type: 'frame',
      frame: {
        phase: 'finished',
        display: simulation?.display ?? [],
        pictures: simulation?.view.pictures,
        form: simulation?.scheduler.waiting?.form,
        problem: problem && {...problem, screen: undefined},
        inputsTaken: 0,
        isResumed: false,
        timeline: {length, at: this.at, label, test},
      },
    })
  }

  answer(question: Question): Answer {
    const {moment} = this.outcome
    moment.program.guard?.start(LIMITS.unaskedMilliseconds)
    return answerAbout(moment, question)
  }

  private runTo(lastRest: number): Outcome {
    const {host, test} = this
    const guard = new Guard({now: host.clock.now, isSuperseded: () => false})
    const program = new Program(new Layout(this.build), testAmbient(host.clock), guard)
    const store = new Store(program, test === undefined ? this.kept : undefined)
    const outcome: Outcome = {
      moment: {program, store, actions: new ActionLog()},
      rests: 0,
      label: '',
    }
    let isThere = false

    program.trace.onSimulation = (simulation: Simulation) => {
      const actions = new ActionLog()
      simulation.store.onAction = actions.add
      simulation.onRest = (event?: InputEvent) => {
        if (isThere) throw guard.stop
        const {store: own, scheduler, time} = simulation
        const isFirst = outcome.simulation !== simulation && time === 0 && !event
        outcome.moment = {program, store: own, actions, scheduler}
        outcome.simulation = simulation
        outcome.label = isFirst ? 'the start' : momentLabel(event, time)
        isThere = ++outcome.rests >= lastRest
        if (isThere) throw (guard.stop = new Stop('superseded'))
      }
    }

    try {
      guard.start(LIMITS.unaskedMilliseconds)
      program.load()
      program.ambient = testAmbient(host.clock)
      if (test === undefined) retype(store, program)
      else if (!program.names.includes(test))
        outcome.problem = {message: `There is no longer a “${test}”.`}
      else runTest(program, test, async () => {})?.catch(() => {})
    } catch (error) {
      const site = program.loading ?? program.siteOfDefinition(test ?? '')
      if (!isThere) outcome.problem = problemFrom(error, program, 'This test', site)
    }
    return outcome
  }
}
