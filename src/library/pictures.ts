import {builtin, kind, nameOf, need, optional, type Builtin, type Entry} from '../runtime/builtin'
import {asText} from '../runtime/format'
import {checkedShape, flatShapes} from '../runtime/picture/shapes'
import {isPlainObject, type Dictionary} from '../runtime/values'

const aStyle = optional(
  kind<string | Dictionary>(
    'a colour, or a style such as {fill, stroke, thickness}',
    (value) => typeof value === 'string' || isPlainObject(value),
  ),
)
const someOptions = kind<Dictionary>(
  'an object of options first',
  (value) => isPlainObject(value) && !('shape' in value),
)

type Fields = (args: unknown[], entry: Entry) => Dictionary

/** The built-in gives a plain value, which has its name as `shape`. */
function shape(entry: Entry, fields: Fields): Builtin {
  const name = nameOf(entry)
  const hint = `Try: ${entry.example}`
  return builtin(entry, (...args) => checkedShape({shape: name, ...fields(args, entry)}, hint))
}

function styleOf(entry: Entry, given: unknown, part = 'fill'): Dictionary | undefined {
  const style = need(entry, aStyle, given)
  return typeof style === 'string' ? {[part]: style} : style
}

const holder: Fields = ([options, ...shapes], entry) => ({
  ...need(entry, someOptions, options),
  shapes: flatShapes(shapes),
})

export const pictures: Builtin[] = [
  shape(
    {
      usage: 'picture({width, height, description, background?}, ...shapes)',
      signature: '(options: PictureOptions, ...shapes: Shapes[]): Picture',
      summary:
        'A picture, for a view or `displayText` to return alone or among lines. It is scaled to fit the screen. 0, 0 is its top left, and later shapes cover earlier ones. The description is for screen readers and tests.',
      example:
        "picture({width: 100, height: 60, description: 'The sun'}, circle(50, 30, 20, 'yellow'))",
    },
    holder,
  ),
  shape(
    {
      usage: 'rectangle(x, y, width, height, style?)',
      signature:
        '(x: number, y: number, width: number, height: number, style?: Color | Paint): Rectangle',
      summary: 'A rectangle, from its top left corner.',
      example: "rectangle(20, 10, 60, 40, 'blue')",
    },
    ([x, y, width, height, style], entry) => ({x, y, width, height, ...styleOf(entry, style)}),
  ),
  shape(
    {
      usage: 'circle(x, y, radius, style?)',
      signature: '(x: number, y: number, radius: number, style?: Color | Paint): Circle',
      summary: 'A circle around its centre.',
      example: "circle(50, 30, 20, {stroke: 'pink', thickness: 3})",
    },
    ([x, y, radius, style], entry) => ({x, y, radius, ...styleOf(entry, style)}),
  ),
  shape(
    {
      usage: 'line(points, style?)',
      signature: '(points: Points, style?: Color | Outline): Line',
      summary: 'A line through two or more points.',
      example: "line([[10, 50], [50, 10], [90, 50]], 'green')",
    },
    ([points, style], entry) => ({points, ...styleOf(entry, style, 'stroke')}),
  ),
  shape(
    {
      usage: 'polygon(points, style?)',
      signature: '(points: Points, style?: Color | Paint): Polygon',
      summary: 'The area inside these corners.',
      example: "polygon([[10, 50], [50, 10], [90, 50]], 'orange')",
    },
    ([points, style], entry) => ({points, ...styleOf(entry, style)}),
  ),
  shape(
    {
      usage: 'text(x, y, words, style?)',
      signature: '(x: number, y: number, words: unknown, style?: Color | TextStyle): Text',
      summary:
        "One line of text, with `y` at its middle. Its style can also have `size` (10), `align` (`'left'`, `'center'` or `'right'`) and `bold`.",
      example: "text(50, 30, 'Game over', {align: 'center', fill: 'red'})",
    },
    ([x, y, words, style], entry) => ({
      x,
      y,
      text: words === undefined ? words : asText(words),
      ...styleOf(entry, style),
    }),
  ),
  shape(
    {
      usage: 'sprite(x, y, rows, palette, scale = 1)',
      signature:
        '(x: number, y: number, rows: Rows, palette: Record<string, Color>, scale?: number): Sprite',
      summary:
        'Pixel art, with a character for each pixel. The palette gives their colours, and a space or a dot is empty.',
      example: "sprite(30, 10, ['r.r', 'rrr', '.r.'], {r: 'red'}, 12)",
    },
    ([x, y, rows, palette, scale]) =>
      scale === undefined ? {x, y, rows, palette} : {x, y, rows, palette, scale},
  ),
  shape(
    {
      usage: 'tileMap(x, y, size, rows, tiles)',
      signature:
        '(x: number, y: number, size: number, rows: Rows, tiles: Record<string, Color | Shapes>): TileMap',
      summary:
        "A grid of squares, with a character for each. `tiles` gives each a colour, or shapes to draw from the square's corner. Only the part in view is drawn.",
      example:
        "tileMap(0, 0, 20, ['#####', '#.o.#', '#####'], {'#': 'gray', o: circle(10, 10, 6, 'yellow')})",
    },
    ([x, y, size, rows, tiles]) => ({x, y, size, rows, tiles}),
  ),
  shape(
    {
      usage: 'group({x, y, scale, turn, opacity}, ...shapes)',
      signature: '(options: GroupOptions, ...shapes: Shapes[]): Group',
      summary:
        'Shapes that are scaled, turned clockwise by degrees around their 0, 0, and then moved to `x`, `y`. Each option can be left out.',
      example: "group({x: 50, y: 30, turn: 45}, rectangle(-15, -15, 30, 30, 'cyan'))",
    },
    holder,
  ),
]
