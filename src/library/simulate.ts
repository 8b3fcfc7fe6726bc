import {aFunction, aRoutine, aText, checked, kind, misuse, need, optional} from '../runtime/builtin'
import {someSeconds, type Builtin, type Entry} from '../runtime/builtin'
import type {InputEvent} from '../runtime/events'
import {LABEL} from '../runtime/format'
import {isCalledRoutine, isObject, isPlainObject, isPromise} from '../runtime/values'
import type {Context} from '../runtime/world'
import {check} from './assert'
import {Simulation, type SimulationOptions} from './simulation'

export const simulateEntry: Entry = {
  usage: 'simulate(routine, {state, seed, now}?)',
  summary:
    'Runs a routine with a virtual clock and a state of its own, and gives a simulator. `seed` is a whole number that fixes `Math.random`, and `now` is the date at which it starts. A crash is thrown from the call that caused it.',
  example: 'simulate(run, {seed: 7})',
}

export const methodEntries = {
  receive: {
    usage: '.receive(event)',
    summary: 'Sends a `keyDown` or an `animationFrame`. Keys also type into `waitForInput`.',
    example: "simulate(run).receive(keyDown('y'))",
  },
  type: {
    usage: '.type(text)',
    summary: 'Presses a key for each character. `\\n` is Enter.',
    example: "simulate(run).type('north\\n')",
  },
  wait: {
    usage: '.wait(seconds)',
    summary: 'Lets virtual time pass. `waitForEvent` gets 60 frames for each second.',
    example: 'simulate(run).wait(60)',
  },
  assertDisplay: {
    usage: '.assertDisplay(compare, ...expected)',
    summary:
      "Asserts on the display's lines, joined with `\\n`. A pending prompt, and what has been typed into it, come last.",
    example: "simulate(run).assertDisplay(contains, 'Score')",
  },
  assertLog: {
    usage: '.assertLog(compare, ...expected)',
    summary: "Asserts on the log's lines, joined with `\\n`.",
    example: "simulate(run).assertLog(not(contains), 'Game over')",
  },
  assertState: {
    usage: '.assertState(compare, ...expected)',
    summary: 'Asserts on the state.',
    example: 'simulate(run).assertState(equals, {score: 0})',
  },
  do: {
    usage: '.do(fn)',
    summary: 'Calls `fn(simulator)`, so that tests can share steps.',
    example: "simulate(run).do((game) => game.type('yes'))",
  },
} satisfies Record<string, Entry>

const someOptions = kind<SimulationOptions>(
  'options such as {state, seed, now}, with a whole number as the seed and a date as now',
  (value) =>
    isPlainObject(value) &&
    Object.keys(value).every((key) => ['state', 'seed', 'now'].includes(key)) &&
    (value.seed === undefined || Number.isInteger(value.seed)) &&
    (value.now === undefined || !Number.isNaN(new Date(value.now as string).getTime())),
)

const anEvent = kind<InputEvent>(
  'an event made by keyDown or animationFrame',
  (value) =>
    isObject(value) &&
    ((value.eventType === 'keyDown' && typeof value.key === 'string') ||
      (value.eventType === 'animationFrame' && Number.isFinite(value.elapsedFrames))),
)

/** `simulate` for one program, whose reducer and state type it uses. */
export function simulateIn(context: Context): Builtin {
  return checked(
    simulateEntry,
    [aRoutine, optional(someOptions)],
    (routine, options) => new Simulator(new Simulation(context, routine, options)),
  )
}

/** What a test holds of a simulation. Every method returns the simulator. */
class Simulator {
  readonly #simulation: Simulation

  constructor(simulation: Simulation) {
    this.#simulation = simulation
  }

  receive(event: unknown): this {
    this.#simulation.receive(need(methodEntries.receive, anEvent, event))
    return this
  }

  type(text: unknown): this {
    this.#simulation.type(need(methodEntries.type, aText, text))
    return this
  }

  wait(seconds: unknown): this {
    this.#simulation.wait(need(methodEntries.wait, someSeconds, seconds))
    return this
  }

  assertDisplay(...comparison: unknown[]): this {
    return this.#check(methodEntries.assertDisplay, this.#simulation.display.join('\n'), comparison)
  }

  assertLog(...comparison: unknown[]): this {
    return this.#check(
      methodEntries.assertLog,
      this.#simulation.log.tail().lines.join('\n'),
      comparison,
    )
  }

  assertState(...comparison: unknown[]): this {
    return this.#check(methodEntries.assertState, this.#simulation.store.state, comparison)
  }

  do(fn: unknown): this {
    const result = need(methodEntries.do, aFunction, fn)(this)
    // The assertions in either would not have run by now, so the test would pass without them.
    if (isPromise(result) || isCalledRoutine(result)) {
      throw misuse(methodEntries.do, 'needs a plain function, not a routine or an async one')
    }
    return this
  }

  [LABEL](): string {
    return 'a simulator'
  }

  #check(entry: Entry, value: unknown, comparison: unknown[]): this {
    this.#simulation.inside(() => check(entry, value, comparison))
    return this
  }
}
