import {aRoutine, anything, builtin, checked, kind, someSeconds, type Builtin} from './builtin'
import {asText, LABEL} from './format'
import {isFunction, isRoutineFunction, type Routine, type RoutineFunction} from './values'

export type View = (state: unknown) => unknown

/** What each kind of effect carries. `runners.ts` carries them out. */
export interface Payloads {
  log: unknown
  wait: number
  waitForChar: undefined
  waitForInput: string
  waitForEvent: undefined
  retry: Routine | RoutineFunction
  jump: Routine | RoutineFunction
  startDisplay: View
  output: unknown
  perform: unknown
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

const aView = kind<View>(
  'a function that returns lines',
  (value) => isFunction(value) && !isRoutineFunction(value),
)

export const effects: Builtin[] = [
  checked(
    {
      usage: 'log(message)',
      summary: 'Adds any value to the log, which lasts until the next RUN.',
      example: "yield log('The door creaks open.')",
    },
    [anything],
    (message) => new Effect('log', message),
  ),
  checked(
    {
      usage: 'wait(seconds)',
      summary:
        'Pauses. Zero or less does nothing, and `Infinity` is for ever. A loop of waits does not drift.',
      example: 'yield wait(2)',
    },
    [someSeconds],
    (seconds) => new Effect('wait', seconds),
  ),
  checked(
    {
      usage: 'waitForChar()',
      summary:
        'Waits for a key. Gives its character, or `Enter`, `Backspace`, `Escape`, `ArrowUp`, `ArrowDown`, `ArrowLeft` or `ArrowRight`. A key pressed while nothing waits for one is dropped.',
      example: 'const key = yield waitForChar()',
    },
    [],
    () => new Effect('waitForChar', undefined),
  ),
  checked(
    {
      usage: "waitForInput(prompt = '')",
      summary: 'Shows the prompt and a text field under the display. Gives the line on Enter.',
      example: "const town = yield waitForInput('Where to?')",
    },
    [anything],
    (prompt = '') => new Effect('waitForInput', asText(prompt)),
  ),
  checked(
    {
      usage: 'waitForEvent()',
      summary:
        "Waits for a key or an animation frame (60 a second). Gives `{eventType: 'keyDown', key}` or `{eventType: 'animationFrame', elapsedFrames}`.",
      example: 'const event = yield waitForEvent()',
    },
    [],
    () => new Effect('waitForEvent', undefined),
  ),
  checked(
    {
      usage: 'retry(routine)',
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
      summary: 'Like `retry`, but replaces the whole stack of routines.',
      example: 'yield jump(run)',
    },
    [aRoutine],
    (routine) => new Effect('jump', routine),
  ),
  checked(
    {
      usage: 'startDisplay(view)',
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
      summary: 'Shows a message, or an array of lines, until Space is pressed.',
      example: "yield output('You found a key.')",
    },
    [anything],
    (message) => new Effect('output', message),
  ),
  builtin(
    {
      usage: 'perform(action)',
      summary: 'Sends any value through `reducer`, and gives the new state.',
      example: "const state = yield perform({type: 'add', amount: 5})",
    },
    (action) => new Effect('perform', action),
  ),
]
