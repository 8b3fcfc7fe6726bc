import {aText, checked, kind, optional, type Builtin} from '../runtime/builtin'
import {charactersOf} from '../runtime/characters'
import {animationFrame, keyDown, keyUp, NAMED_KEYS, type PointerEventType} from '../runtime/events'
import {plainText} from '../runtime/styled-text'

const aKey = kind<string>(
  `one character or one of ${NAMED_KEYS.join(', ')}`,
  (value) =>
    typeof value === 'string' && (NAMED_KEYS.includes(value) || charactersOf(value).length === 1),
)

const someFrames = kind<number>(
  'a number of frames',
  (value) => Number.isFinite(value) && Number(value) >= 0,
)

const aCoordinate = kind<number>('two finite numbers', Number.isFinite)

const aFieldValue = kind<string | number | boolean>('text, a number, or true or false', (value) =>
  ['string', 'number', 'boolean'].includes(typeof value),
)

function pointerEvent(eventType: PointerEventType, what: string): Builtin {
  return checked(
    {
      usage: `${eventType}(x, y)`,
      signature: '(x: number, y: number): PointerEvent',
      summary: `The event of ${what} in a picture, for \`.receive\`.`,
      example: `${eventType}(10, 20)`,
      gives: `{eventType: '${eventType}', x: 10, y: 20}`,
    },
    [aCoordinate, aCoordinate],
    (x, y) => ({eventType, x, y}),
  )
}

export const events: Builtin[] = [
  checked(
    {
      usage: 'keyDown(key)',
      signature: '(key: Key): KeyEvent',
      summary: 'The event of a key going down, for `.receive`. It is held until `keyUp`.',
      example: "keyDown('ArrowUp')",
      gives: "{eventType: 'keyDown', key: 'ArrowUp'}",
    },
    [aKey],
    keyDown,
  ),
  checked(
    {
      usage: 'keyUp(key)',
      signature: '(key: Key): KeyEvent',
      summary: 'The event of a key being let go, for `.receive`.',
      example: "keyUp('ArrowUp')",
      gives: "{eventType: 'keyUp', key: 'ArrowUp'}",
    },
    [aKey],
    keyUp,
  ),
  pointerEvent('pointerDown', 'a click or a touch'),
  pointerEvent('pointerMove', 'the pointer moving'),
  pointerEvent('pointerUp', 'the pointer being let go'),
  checked(
    {
      usage: 'formFieldChange(label, value)',
      signature: '(label: string, value: string | number | boolean): FormEvent',
      summary:
        'The event of a field getting a new content, for `.receive`. For a choice, that is the label of the option.',
      example: "formFieldChange('Name', 'Ada')",
      gives: "{eventType: 'formFieldChange', label: 'Name', value: 'Ada'}",
    },
    [aText, aFieldValue],
    (label, value) => ({
      eventType: 'formFieldChange',
      label,
      value: typeof value === 'number' ? String(value) : value,
    }),
  ),
  checked(
    {
      usage: 'formSubmission()',
      signature: '(): FormEvent',
      summary: "The event of a form's button being pressed, for `.receive`.",
      example: 'formSubmission()',
      gives: "{eventType: 'formSubmission'}",
    },
    [],
    () => ({eventType: 'formSubmission'}),
  ),
  checked(
    {
      usage: 'choice(label, nth = 1)',
      signature: '(label: string, nth?: number): ChoiceEvent',
      summary:
        "The event of a menu's option being clicked, for `.receive`. `nth` is for options that read the same.",
      example: "choice('Tea')",
      gives: "{eventType: 'choice', label: 'Tea', nth: 1}",
    },
    [
      aText,
      optional(
        kind<number>(
          'a whole number from 1',
          (value) => Number.isInteger(value) && Number(value) > 0,
        ),
      ),
    ],
    (label, nth = 1) => ({eventType: 'choice', label: plainText(label), nth}),
  ),
  checked(
    {
      usage: 'animationFrame(frames = 1)',
      signature: '(frames?: number): FrameEvent',
      summary:
        'The event of an animation frame, for `.receive`. The virtual clock moves on by that many sixtieths of a second.',
      example: 'animationFrame(2)',
      gives: "{eventType: 'animationFrame', elapsedFrames: 2}",
    },
    [optional(someFrames)],
    (frames = 1) => animationFrame(frames),
  ),
]
