import {checked, kind, optional, type Builtin} from '../runtime/builtin'
import {charactersOf} from '../runtime/characters'
import {animationFrame, keyDown, NAMED_KEYS} from '../runtime/events'

const aKey = kind<string>(
  `one character or one of ${NAMED_KEYS.join(', ')}`,
  (value) =>
    typeof value === 'string' && (NAMED_KEYS.includes(value) || charactersOf(value).length === 1),
)

const someFrames = kind<number>(
  'a number of frames',
  (value) => Number.isFinite(value) && Number(value) >= 0,
)

export const events: Builtin[] = [
  checked(
    {
      usage: 'keyDown(key)',
      summary: 'The event of a key press, for `.receive`.',
      example: "keyDown('ArrowUp')",
      gives: "{eventType: 'keyDown', key: 'ArrowUp'}",
    },
    [aKey],
    keyDown,
  ),
  checked(
    {
      usage: 'animationFrame(frames = 1)',
      summary:
        'The event of an animation frame, for `.receive`. The virtual clock moves on by that many sixtieths of a second.',
      example: 'animationFrame(2)',
      gives: "{eventType: 'animationFrame', elapsedFrames: 2}",
    },
    [optional(someFrames)],
    (frames = 1) => animationFrame(frames),
  ),
]
