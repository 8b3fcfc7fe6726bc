import {aFunction, aRoutine, aText, checked, kind, misuse, need, optional} from '../runtime/builtin'
import {nameOf, someSeconds, type Builtin, type Entry} from '../runtime/builtin'
import {VerseError} from '../runtime/errors'
import type {InputEvent} from '../runtime/events'
import {LABEL} from '../runtime/format'
import {flatShapes, type Picture} from '../runtime/picture/shapes'
import {isStyled, plainText} from '../runtime/styled-text'
import {
  isCalledRoutine,
  isObject,
  isPlainObject,
  isPromise,
  type Dictionary,
} from '../runtime/values'
import type {Context} from '../runtime/world'
import {check} from './assert'
import {Simulation, type SimulationOptions} from './simulation'

export const simulateEntry: Entry = {
  usage: 'simulate(routine, {state, seed, now}?)',
  signature:
    '(routine: Runnable, options?: {state?: unknown; seed?: number; now?: string | number | Date}): Simulator',
  summary:
    'Runs a routine with a virtual clock and a state of its own, and gives a simulator. `seed` is a whole number that fixes `Math.random`, and `now` is the date at which it starts. A crash is thrown from the call that caused it.',
  example: 'simulate(run, {seed: 7})',
}

const COMPARING = '(compare: Comparison, ...expected: unknown[]): this'

export const methodEntries = {
  receive: {
    usage: '.receive(event)',
    signature: '(event: InputEvent | FormEvent | ChoiceEvent): this',
    summary:
      'Sends an event, such as a `keyDown`. Keys also type into a prompt, a menu, or the first field of a form.',
    example: "simulate(run).receive(keyDown('y'))",
  },
  type: {
    usage: '.type(text)',
    signature: '(text: string): this',
    summary: 'Presses and lets go a key for each character. `\\n` is Enter.',
    example: "simulate(run).type('north\\n')",
  },
  wait: {
    usage: '.wait(seconds)',
    signature: '(seconds: number): this',
    summary: 'Lets virtual time pass. `waitForEvent` gets 60 frames for each second.',
    example: 'simulate(run).wait(60)',
  },
  assertDisplay: {
    usage: '.assertDisplay(compare, ...expected)',
    signature: COMPARING,
    summary:
      "Asserts on the display's lines, joined with `\\n`. A pending prompt or menu comes last, and a picture is its description in square brackets. Styles count only if the expected text has some.",
    example: "simulate(run).assertDisplay(contains, 'Score')",
  },
  assertLog: {
    usage: '.assertLog(compare, ...expected)',
    signature: COMPARING,
    summary: "Asserts on the log's lines, joined with `\\n`.",
    example: "simulate(run).assertLog(not(contains), 'Game over')",
  },
  assertState: {
    usage: '.assertState(compare, ...expected)',
    signature: COMPARING,
    summary: 'Asserts on the state.',
    example: 'simulate(run).assertState(equals, {score: 0})',
  },
  assertPicture: {
    usage: '.assertPicture(compare, ...expected)',
    signature: COMPARING,
    summary:
      "Asserts on an array of all the shapes in the display's pictures, those in groups too.",
    example: "simulate(run).assertPicture(contains, circle(50, 30, 20, 'yellow'))",
  },
  assertForm: {
    usage: '.assertForm(compare, ...expected)',
    signature: COMPARING,
    summary:
      'Asserts on the values of the form that is showing, by label. A field with a problem has `undefined`.',
    example: "simulate(run).assertForm(equals, {Name: 'Ada'})",
  },
  evaluate: {
    usage: '.evaluate(routine)',
    signature: '(routine: Runnable): this',
    summary:
      'Runs a routine inside the simulated program, as the REPL does: in one process that lasts from call to call. It can send messages, call services and assert.',
    example: 'simulate(run).evaluate(function* () { yield perform({amount: 2}) })',
  },
  evaluateLyric: {
    usage: '.evaluateLyric(text)',
    signature: '(text: string): this',
    summary: 'Like `.evaluate`, for Lyric.',
    example: "simulate(run).evaluateLyric('(publish :weather :rain)')",
  },
  launch: {
    usage: '.launch(title, nth = 1)',
    signature: '(title: string, nth?: number): this',
    summary: "Chooses an item that the program's `launcher` offers in the launch bar.",
    example: "simulate(run).launch('Say hello')",
  },
  do: {
    usage: '.do(fn)',
    signature: '(fn: (simulator: this) => unknown): this',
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

const isText = (value: unknown) => typeof value === 'string'

const EVENT_FIELDS: Record<string, (event: Dictionary) => boolean> = {
  keyDown: ({key}) => isText(key),
  keyUp: ({key}) => isText(key),
  animationFrame: ({elapsedFrames}) => Number.isFinite(elapsedFrames),
  pointerDown: isPoint,
  pointerMove: isPoint,
  pointerUp: isPoint,
  formFieldChange: ({label, value}) =>
    isText(label) && (isText(value) || typeof value === 'boolean'),
  formSubmission: () => true,
  choice: ({label, nth}) => isText(label) && Number.isInteger(nth),
}

const anEvent = kind<InputEvent>(
  'an event, such as one made by keyDown or animationFrame',
  (value) =>
    isObject(value) &&
    Object.hasOwn(EVENT_FIELDS, String(value.eventType)) &&
    EVENT_FIELDS[String(value.eventType)]!(value),
)

function isPoint({x, y}: Dictionary): boolean {
  return Number.isFinite(x) && Number.isFinite(y)
}

/** Styles count only if what is expected has some. */
function textFor(comparison: unknown[], lines: string[]): string {
  const text = lines.join('\n')
  return comparison.some((part) => typeof part === 'string' && isStyled(part))
    ? text
    : plainText(text)
}

function shapesIn(shapes: unknown[]): unknown[] {
  return flatShapes(shapes).flatMap((shape) => [
    shape,
    ...shapesIn((shape as Picture).shapes ?? []),
  ])
}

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
    return this.#check(
      methodEntries.assertDisplay,
      textFor(comparison, this.#simulation.display),
      comparison,
    )
  }

  assertLog(...comparison: unknown[]): this {
    return this.#check(
      methodEntries.assertLog,
      textFor(comparison, this.#simulation.log.tail().lines),
      comparison,
    )
  }

  assertState(...comparison: unknown[]): this {
    return this.#check(methodEntries.assertState, this.#simulation.store.state, comparison)
  }

  assertPicture(...comparison: unknown[]): this {
    const {pictures} = this.#simulation
    if (pictures.length === 0) this.#lacks(methodEntries.assertPicture, 'picture')
    return this.#check(
      methodEntries.assertPicture,
      pictures.flatMap(({shapes}) => shapesIn(shapes)),
      comparison,
    )
  }

  assertForm(...comparison: unknown[]): this {
    const values = this.#simulation.scheduler.waiting?.values
    if (!values) this.#lacks(methodEntries.assertForm, 'form')
    return this.#check(methodEntries.assertForm, values, comparison)
  }

  evaluate(routine: unknown): this {
    this.#simulation.evaluate(need(methodEntries.evaluate, aRoutine, routine))
    return this
  }

  evaluateLyric(text: unknown): this {
    this.#simulation.evaluateLyric(need(methodEntries.evaluateLyric, aText, text))
    return this
  }

  launch(title: unknown, nth: unknown = 1): this {
    this.#simulation.launch(need(methodEntries.launch, aText, title), Number(nth))
    return this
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

  #lacks(entry: Entry, thing: string): void {
    this.#simulation.inside(() => {
      throw new VerseError(`${nameOf(entry)} found no ${thing} on the screen.`)
    })
  }

  #check(entry: Entry, value: unknown, comparison: unknown[]): this {
    this.#simulation.inside(() => check(entry, value, comparison))
    return this
  }
}
