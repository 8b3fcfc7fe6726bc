import {aRoutine, anything, builtin, checked, kind, need, someSeconds} from './builtin'
import type {Builtin, Entry} from './builtin'
import {AWAITABLE_EVENTS} from './events'
import {asText, LABEL} from './format'
import type {ProcessPayloads} from './processes/effects'
import type {HostRequest} from './requests'
import {
  isCalledRoutine,
  isFunction,
  isRoutineFunction,
  type Routine,
  type RoutineFunction,
} from './values'
import type {View, Wait} from './wait'

export interface Tone {
  frequency: number
  seconds: number
}

/** What each kind of effect carries. `runners.ts` carries them out. */
export interface Payloads extends ProcessPayloads {
  log: unknown
  wait: number
  waitForChar: number | undefined
  waitForInput: string
  waitForEvent: string[]
  waitForFrame: undefined
  tone: Tone
  /** These two make the routine that does their work. It waits by yielding `ask`. */
  form: (number: number) => Routine
  choose: () => Routine
  ask: Wait
  retry: Routine | RoutineFunction
  jump: Routine | RoutineFunction
  startDisplay: View
  output: unknown
  perform: unknown
  getState: undefined
  /** These three are for other languages. `pause` ends a turn that was long. */
  pause: undefined
  ownProcess: undefined
  request: HostRequest
}

/** A description of something that a routine wants done. Making one does nothing. */
export class Effect<Type extends keyof Payloads = keyof Payloads> {
  constructor(
    readonly type: Type,
    readonly payload: Payloads[Type],
  ) {}

  [LABEL](): string {
    return `${this.type}(…)`
  }
}

/** Lets the other processes have their turns. */
export const NEXT_TURN = new Effect('wait', 0)

/** Whether a function has answered with something for its caller to carry out. */
export function isYieldable(value: unknown): boolean {
  return value instanceof Effect || isCalledRoutine(value)
}

const aView = kind<View>(
  'a function that returns lines',
  (value) => isFunction(value) && !isRoutineFunction(value),
)

const anEventType = kind<string>(`types of event (${AWAITABLE_EVENTS.join(', ')})`, (value) =>
  AWAITABLE_EVENTS.includes(value as string),
)

const between = (low: number, high: number, what: string) =>
  kind<number>(
    `${what} from ${low} to ${high}`,
    (value) => typeof value === 'number' && value >= low && value <= high,
  )

const waitForEventEntry: Entry = {
  usage: 'waitForEvent(...types?)',
  signature: '(...types: EventType[]): Effect<InputEvent>',
  summary:
    "Waits for a key or an animation frame (60 a second). Gives `{eventType: 'keyDown', key}` or `{eventType: 'animationFrame', elapsedFrames}`. With types it waits for just those, which can also be `'keyUp'`, `'pointerDown'`, `'pointerMove'` and `'pointerUp'`. A pointer's event has `x` and `y` in a picture.",
  example: 'const event = yield waitForEvent()',
}

export const effects: Builtin[] = [
  checked(
    {
      usage: 'log(message)',
      signature: '(message: unknown): Effect',
      summary: 'Adds any value to the log, which lasts until the next RUN.',
      example: "yield log('The door creaks open.')",
    },
    [anything],
    (message) => new Effect('log', message),
  ),
  checked(
    {
      usage: 'wait(seconds)',
      signature: '(seconds: number): Effect',
      summary:
        'Pauses. Zero or less does nothing, and `Infinity` is for ever. A loop of waits does not drift.',
      example: 'yield wait(2)',
    },
    [someSeconds],
    (seconds) => new Effect('wait', seconds),
  ),
  checked(
    {
      usage: 'waitForChar(seconds?)',
      signature: ['(): Effect<Key>', '(seconds?: number): Effect<Key | undefined>'],
      summary:
        'Waits for a key. Gives its character, or `Enter`, `Backspace`, `Escape`, `ArrowUp`, `ArrowDown`, `ArrowLeft` or `ArrowRight`. A key pressed while nothing waits for one is dropped. With `seconds`, it gives `undefined` if none comes in that time.',
      example: 'const key = yield waitForChar()',
    },
    [anything],
    (seconds) =>
      new Effect('waitForChar', typeof seconds === 'number' && seconds >= 0 ? seconds : undefined),
  ),
  checked(
    {
      usage: "waitForInput(prompt = '')",
      signature: '(prompt?: unknown): Effect<string>',
      summary: 'Shows the prompt and a text field under the display. Gives the line on Enter.',
      example: "const town = yield waitForInput('Where to?')",
    },
    [anything],
    (prompt = '') => new Effect('waitForInput', asText(prompt)),
  ),
  builtin(waitForEventEntry, (...given) => {
    const types = given.map((type) => need(waitForEventEntry, anEventType, type))
    return new Effect('waitForEvent', types.length > 0 ? types : ['keyDown', 'animationFrame'])
  }),
  checked(
    {
      usage: 'waitForFrame()',
      signature: '(): Effect<Frame>',
      summary:
        "For a game's loop. Waits for the next of 60 frames a second, and gives `{seconds, held, pressed, pointer, clicks}`: the time since the last (at most 0.1), the keys that are down, those that went down meanwhile, the pointer's `{x, y, isDown}`, and the `{x, y}` of each click or tap.",
      example: 'const frame = yield waitForFrame()',
    },
    [],
    () => new Effect('waitForFrame', undefined),
  ),
  checked(
    {
      usage: 'tone(frequency, seconds)',
      signature: '(frequency: number, seconds: number): Effect',
      summary:
        'Plays a note, and does not wait for its end. Tones with no wait between them play one after the other, and a frequency of 0 is a rest. Tests and replays are silent.',
      example: 'yield tone(440, 0.2)',
    },
    [between(0, 20_000, 'a frequency'), between(0, 60, 'a number of seconds')],
    (frequency, seconds) => new Effect('tone', {frequency, seconds}),
  ),
  checked(
    {
      usage: 'retry(routine)',
      signature: '(routine: Runnable): Effect<never>',
      summary:
        'Replaces the current routine with this one, called or not, in constant memory. The old one runs its `finally` blocks.',
      example: 'yield retry(run)',
    },
    [aRoutine],
    (routine) => new Effect('retry', routine),
  ),
  checked(
    {
      usage: 'jump(routine)',
      signature: '(routine: Runnable): Effect<never>',
      summary: 'Like `retry`, but replaces the whole stack of routines.',
      example: 'yield jump(run)',
    },
    [aRoutine],
    (routine) => new Effect('jump', routine),
  ),
  checked(
    {
      usage: 'startDisplay(view)',
      signature: '(view: (state: Any) => unknown): Effect',
      summary:
        'Shows the lines (or the one value) that `view(state)` returns, over any earlier display, until this routine ends. The view is called again whenever the program comes to rest or is edited.',
      example: "yield startDisplay(() => ['First line', 'Second line'])",
    },
    [aView],
    (view) => new Effect('startDisplay', view),
  ),
  checked(
    {
      usage: 'output(message)',
      signature: '(message: unknown): Effect',
      summary: 'Shows a message, or an array of lines, until Space is pressed.',
      example: "yield output('You found a key.')",
    },
    [anything],
    (message) => new Effect('output', message),
  ),
  builtin(
    {
      usage: 'perform(action)',
      signature: '(action: unknown): Effect<Any>',
      summary: 'Sends any value through `reducer`, and gives the new state.',
      example: "const state = yield perform({type: 'add', amount: 5})",
    },
    (action) => new Effect('perform', action),
  ),
  builtin(
    {
      usage: 'getState()',
      signature: '(): Effect<Any>',
      summary: 'Gives the state.',
      example: 'const state = yield getState()',
    },
    () => new Effect('getState', undefined),
  ),
]
