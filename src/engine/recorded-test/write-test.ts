import type {Build} from '../../compiler/build'
import {Simulation, type SimulationOptions} from '../../library/simulation'
import {equals} from '../../runtime/difference'
import {VerseError} from '../../runtime/errors'
import {literal} from '../../runtime/format'
import {LIMITS} from '../../runtime/limits'
import type {Log} from '../../runtime/log'
import type {Fix, Problem} from '../../runtime/problem'
import {Store} from '../../runtime/state/store'
import {plainText} from '../../runtime/styled-text'
import {isRoutine} from '../../runtime/values'
import {questionLines} from '../../runtime/wait'
import type {Clock} from '../../runtime/world'
import {Guard} from '../guard'
import {Layout, markerOf} from '../layout'
import type {Answer} from '../play/events'
import type {Start, Step} from '../play/recording'
import type {Run, Sight} from '../play/run'
import {problemFrom} from '../problems'
import {Program} from '../program'
import {retype} from '../saved-state'
import {testAmbient} from '../tests'
import {makeCall, scriptOf, type Call} from './script'
import {testText} from './test-text'

/** A run up to some moment, and what it showed then. */
export interface Played extends Sight {
  start: Start
  steps: Step[]
  run: Run
}

interface Ending {
  display: string[]
  log: string[]
  crash?: string
}

const MOST_CHARACTERS = 100_000
const YEAR_AND_A_BIT_MILLISECONDS = 40_000_000_007
/** A seed is left out if this many others lead to the same ending. */
const OTHER_SEEDS = 12

/** The edit that adds a test of what was played. Its assertions come from running it, so it passes. */
export function writeTest(build: Build, played: Played, clock: Clock): Answer {
  try {
    if (played.steps.length === 0) throw new VerseError('there is no recording of it')
    return new Rehearsal(new Layout(build), played, clock).write()
  } catch (error) {
    if (!(error instanceof VerseError)) throw error
    return {message: `This run cannot be saved as a test, because ${error.message}.`}
  }
}

class Rehearsal {
  private readonly guard: Guard
  private usesRandom = false

  constructor(
    private readonly layout: Layout,
    private readonly played: Played,
    private readonly clock: Clock,
  ) {
    this.guard = new Guard({now: clock.now, isSuperseded: () => false})
  }

  write(): Answer {
    const {layout, played} = this
    const all = this.allOptions()
    const seen = endingOf(played)
    const attempt = (isExact: boolean) => {
      let calls: Call[] = []
      this.simulate(
        all,
        (simulation, program) => (calls = scriptOf(played.steps, simulation, program, isExact)),
      )
      return {calls, ending: this.ending(all, calls)}
    }
    const loose = attempt(false)
    const exact = equals(loose.ending, seen) ? undefined : attempt(true)
    const {calls, ending} = exact && equals(exact.ending, seen) ? exact : loose

    const isTaken = (name: string) =>
      layout.units.some(
        ({unit}) => unit.name === name || unit.declares.some((each) => each.name === name),
      )
    if (isTaken('simulate')) throw new VerseError('the program has a simulate of its own')
    const name = freeName(
      ending.crash === undefined ? 'test a recorded play' : 'test a recorded crash',
      isTaken,
    )
    const options = this.neededOptions(all, calls, ending)
    const text = testText(
      {name, options, calls, screen: ending.crash === undefined ? ending : undefined},
      isTaken,
    )
    if (text.length > MOST_CHARACTERS) throw new VerseError('the test would be too long to read')

    const differs =
      'The test ends otherwise than the run did. The code may have been edited since, or depend on exact times or on random numbers outside run.'
    return {fix: addition(layout, text), message: equals(ending, seen) ? undefined : differs}
  }

  private allOptions(): SimulationOptions {
    const {start, steps} = this.played
    const now = new Date(start.origin + steps[0]!.now).toISOString()
    const options = {seed: start.seed, now}
    if (!start.kept) return options
    // The state that a run starts with: with the defaults of new keys, or a stand-in if it does not fit.
    const program = this.load()
    const store = new Store(program, start.kept)
    retype(store, program)
    return store.state === undefined ? options : {state: store.state, ...options}
  }

  private neededOptions(all: SimulationOptions, calls: Call[], ending: Ending): SimulationOptions {
    const needed = {...all}
    const endsAlike = (change: SimulationOptions) =>
      equals(this.ending({...needed, ...change}, calls), ending)
    if (endsAlike({state: undefined})) delete needed.state
    const later = (turn: number) => Date.parse(String(all.now)) + turn * YEAR_AND_A_BIT_MILLISECONDS
    if ([1, 2, 3].every((turn) => endsAlike({now: later(turn)})) && endsAlike({now: undefined}))
      delete needed.now
    const seeds = [undefined, ...Array(OTHER_SEEDS).keys()]
    if (!this.usesRandom || seeds.every((seed) => endsAlike({seed}))) delete needed.seed
    if (literal(needed.state, MOST_CHARACTERS).length > MOST_CHARACTERS) {
      throw new VerseError('it depends on a state that is too large to write out')
    }
    return needed
  }

  private ending(options: SimulationOptions, calls: Call[]): Ending {
    return this.simulate(options, (simulation, program) => {
      for (const call of calls) makeCall(simulation, program, call)
    })
  }

  private simulate(
    options: SimulationOptions,
    play: (simulation: Simulation, program: Program) => void,
  ): Ending {
    const program = this.load()
    const run = program.definition('run')
    if (!isRoutine(run)) throw new VerseError('the program has no routine named run to simulate')
    let ending: Ending
    try {
      const simulation = new Simulation(program, run, options)
      play(simulation, program)
      ending = ended(simulation.display, simulation.log)
    } catch (error) {
      ending = crashed(problemFrom(error, program, 'The test'))
    }
    if (this.guard.stop) throw new VerseError('it would take longer than a test may')
    this.usesRandom ||= program.trace.seed !== undefined
    return ending
  }

  private load(): Program {
    const program = new Program(this.layout, testAmbient(this.clock), this.guard)
    this.guard.start(LIMITS.unaskedMilliseconds)
    program.load()
    program.ambient = testAmbient(this.clock)
    program.trace.seed = undefined
    return program
  }
}

function endingOf({run, lines, problem}: Played): Ending {
  if (problem) return crashed(problem)
  return ended([...lines, ...questionLines(run.scheduler?.waiting)], run.log)
}

function ended(display: string[], log: Log): Ending {
  return {display: display.map(plainText), log: log.tail().lines.map(plainText)}
}

function crashed({message}: Problem): Ending {
  return {display: [], log: [], crash: message}
}

function freeName(first: string, isTaken: (name: string) => boolean): string {
  let name = first
  for (let number = 2; isTaken(name); number++) name = `${first} ${number}`
  return name
}

/** Puts a member after the last one in the file that has `run`. */
function addition(layout: Layout, member: string): Fix {
  const file = layout.definitions.get('run')?.file ?? layout.units.at(-1)!.file
  const own = layout.units.filter((placed) => placed.file === file)
  const last = own.findLast(({unit}) => unit.isMember) ?? own.at(-1)!
  const {source, isMember} = last.unit
  const added = isMember ? `,\n\n${member}` : `\n\ndefine({\n${member},\n})`
  const patch = {from: source.length - 1, to: source.length, insert: source.at(-1) + added}
  return markerOf(last).fix('Save as test', [patch])
}
