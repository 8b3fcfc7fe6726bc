import {kind, optional, type Kind} from '../builtin'
import {aColor} from '../colors'
import {VerseError} from '../errors'
import {describe} from '../format'
import {nearest} from '../nearest'
import {isObject, type Dictionary} from '../values'
import {ALIGNMENTS} from './drawing'

const aNumber = kind<number>('a finite number', Number.isFinite)
const aSize = kind<number>(
  'a number that is 0 or more',
  (value) => Number.isFinite(value) && Number(value) >= 0,
)
const aLength = kind<number>(
  'a number above 0',
  (value) => Number.isFinite(value) && Number(value) > 0,
)
const aString = kind<string>('text', (value) => typeof value === 'string')
const someShapes = kind<unknown[]>('an array of shapes', Array.isArray)
const aLegend = kind<Dictionary>('an object with a character as each key', isObject)
const someRows = kind<string[]>(
  'an array with a text for each row',
  (value) => Array.isArray(value) && value.every(aString.fits),
)
const somePoints = kind<[number, number][]>(
  'an array of [x, y] pairs',
  (value) =>
    Array.isArray(value) &&
    value.every(
      (point) => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite),
    ),
)

const PLACE = {x: aNumber, y: aNumber}
const OUTLINE = {stroke: optional(aColor), thickness: optional(aSize)}
const PAINT = {fill: optional(aColor), ...OUTLINE}

/** The keys that each shape may have, beside `shape`. */
const SHAPES = {
  rectangle: {...PLACE, width: aNumber, height: aNumber, ...PAINT},
  circle: {...PLACE, radius: aSize, ...PAINT},
  line: {points: somePoints, ...OUTLINE},
  polygon: {points: somePoints, ...PAINT},
  text: {
    ...PLACE,
    text: aString,
    size: optional(aSize),
    align: optional(
      kind<(typeof ALIGNMENTS)[number]>("'left', 'center' or 'right'", (value) =>
        ALIGNMENTS.some((each) => each === value),
      ),
    ),
    bold: optional(kind<boolean>('true or false', (value) => typeof value === 'boolean')),
    ...PAINT,
  },
  sprite: {...PLACE, rows: someRows, palette: aLegend, scale: optional(aSize)},
  tileMap: {...PLACE, size: aLength, rows: someRows, tiles: aLegend},
  group: {
    x: optional(aNumber),
    y: optional(aNumber),
    scale: optional(aNumber),
    turn: optional(aNumber),
    opacity: optional(aSize),
    shapes: someShapes,
  },
  picture: {
    width: aLength,
    height: aLength,
    description: aString,
    background: optional(aColor),
    shapes: someShapes,
  },
}

export type ShapeName = keyof typeof SHAPES

export type Shape<Name extends ShapeName = ShapeName> = {
  [Own in Name]: {shape: Own} & {
    [Key in keyof (typeof SHAPES)[Own]]: (typeof SHAPES)[Own][Key] extends Kind<infer Value>
      ? Value
      : never
  }
}[Name]

export type Picture = Shape<'picture'>

const FIELDS = new Map(
  Object.entries(SHAPES).map(([name, fields]) => [name, Object.entries<Kind<unknown>>(fields)]),
)

export function isPicture(value: unknown): value is Picture {
  return isObject(value) && value.shape === 'picture' && 'shapes' in value
}

/** Whether it is a whole and right shape other than a picture, and not just data with a key of that name. */
export function isShape(value: unknown): value is Shape {
  return (
    isObject(value) &&
    FIELDS.has(value.shape as string) &&
    !isPicture(value) &&
    !complaintAbout(value)
  )
}

/** Returns `value` if it is a right shape, and otherwise throws an error that names what is wrong. */
export function checkedShape(value: unknown, hint?: string): Shape {
  if (!isObject(value) || typeof value.shape !== 'string') {
    throw new VerseError(
      `A picture can hold only shapes, but this one has ${describe(value)}.`,
      typeof value === 'string'
        ? "To draw words, try: text(10, 20, 'Hello')"
        : "Try: circle(50, 30, 10, 'red')",
    )
  }
  const complaint = complaintAbout(value)
  if (complaint) throw new VerseError(complaint, hint)
  return value as Shape
}

function complaintAbout(value: Dictionary): string | undefined {
  const name = value.shape as ShapeName
  const fields = FIELDS.get(name)
  if (!fields)
    return `There is no shape called ${JSON.stringify(name)}. ${choices(name, [...FIELDS.keys()])}`
  for (const [key, {fits, expected}] of fields) {
    if (!fits(value[key]))
      return `The ${key} of a ${name} must be ${expected}, but is ${describe(value[key])}.`
  }
  for (const key in value) {
    if (key !== 'shape' && !(key in SHAPES[name]))
      return `A ${name} has no ${key}. ${choices(key, Object.keys(SHAPES[name]))}`
  }
  return undefined
}

function choices(wrong: string, right: string[]): string {
  const [guess] = nearest(wrong, right)
  return guess ? `Did you mean ${guess}?` : `It can be one of: ${right.join(', ')}.`
}

/** Arrays may be nested, and `false`, `null` and `undefined` draw nothing, so `isLit && circle(…)` works. */
export function flatShapes(shapes: unknown[]): unknown[] {
  return shapes
    .flat(Infinity)
    .filter((shape) => shape !== false && shape !== null && shape !== undefined)
}
