import {charactersOf} from '../characters'
import {rgbOf} from '../colors'
import {VerseError} from '../errors'
import {LIMITS, withCommas} from '../limits'
import {plainText} from '../styled-text'
import {artKey, artOf, legendEntry} from './art'
import {ALIGNMENTS, NO_COLOR, Op, type Art, type Drawing} from './drawing'
import {inkOf, TEXT_SIZE} from './ink'
import {checkedShape, flatShapes, type Picture, type Shape} from './shapes'

const DEFAULT_FILL = 0xe6e4de
const MOST_DEPTH = 100

/** The part of the picture, in the coordinates of some group. Unset once a group has turned. */
type Visible = {left: number; top: number; right: number; bottom: number} | undefined

type Paint = {fill?: string; stroke?: string; thickness?: number}

/** Checks the pictures of one display, and turns them into drawings. */
export class Encoder {
  private pictures = 0
  private shapes = 0
  private pixels = 0
  private ink = 0
  /** See `inkOf`. */
  private side = 0
  private ops: number[] = []
  private texts: string[] = []
  private arts: Art[] = []
  private artIndexes = new Map<string, number>()
  /** Spares most sprites the making of a key. */
  private lastUses = new Map<string[], {palette: object; index: number}>()

  encode(given: Picture, at: number): Drawing {
    const {width, height, description, background, shapes} = checkedShape(given) as Picture
    if (++this.pictures > LIMITS.pictures) throw tooMany(LIMITS.pictures, 'pictures')
    Object.assign(this, {ops: [], texts: [], arts: [], artIndexes: new Map(), lastUses: new Map()})
    this.side = Math.sqrt(width * height)
    if (background) this.add(Op.rectangle, {fill: background}, 0, 0, width, height)
    this.addAll(shapes, {left: 0, top: 0, right: width, bottom: height}, 0)
    const {texts, arts} = this
    return {
      at,
      width,
      height,
      description: plainText(description),
      ops: new Float64Array(this.ops),
      texts,
      arts,
    }
  }

  private addAll(shapes: unknown[], visible: Visible, depth: number): void {
    if (depth > MOST_DEPTH) throw new VerseError(`Groups are nested more than ${MOST_DEPTH} deep.`)
    for (const shape of flatShapes(shapes)) this.addShape(checkedShape(shape), visible, depth)
  }

  private addShape(shape: Shape, visible: Visible, depth: number): void {
    if ((this.ink += inkOf(shape, this.side)) > LIMITS.layersOfPaint) {
      throw new VerseError(
        `These shapes would paint their picture more than ${LIMITS.layersOfPaint} times over, which is the limit.`,
        'Draw fewer or smaller ones, or leave out those that are hidden.',
      )
    }
    switch (shape.shape) {
      case 'rectangle':
        return this.add(Op.rectangle, shape, shape.x, shape.y, shape.width, shape.height)
      case 'circle':
        return this.add(Op.circle, shape, shape.x, shape.y, shape.radius)
      case 'line':
      case 'polygon': {
        const isClosed = shape.shape === 'polygon'
        this.add(
          Op.path,
          isClosed ? shape : {...shape, stroke: shape.stroke ?? 'white'},
          +isClosed,
          shape.points.length,
        )
        this.count(shape.points.length / 4)
        for (const [x, y] of shape.points) this.ops.push(x, y)
        return
      }
      case 'text': {
        const {x, y, text, size = TEXT_SIZE, align = 'left', bold = false} = shape
        const index = this.texts.push(plainText(text).slice(0, LIMITS.pictureTextCharacters)) - 1
        return this.add(Op.text, shape, x, y, index, size, ALIGNMENTS.indexOf(align), +bold)
      }
      case 'sprite':
        this.count(1)
        return void this.ops.push(
          Op.sprite,
          shape.x,
          shape.y,
          this.artIndex(shape),
          shape.scale ?? 1,
        )
      case 'tileMap':
        return this.addTiles(shape, visible, depth)
      case 'group':
      case 'picture':
        return this.addGroup(
          shape.shape === 'group' ? shape : {shapes: shape.shapes},
          visible,
          depth,
        )
    }
  }

  private addGroup(
    group: Partial<Shape<'group'>> & {shapes: unknown[]},
    outer: Visible,
    depth: number,
  ): void {
    const {x = 0, y = 0, scale = 1, turn = 0, opacity = 1, shapes} = group
    const visible =
      outer && turn === 0 && scale > 0
        ? {
            left: (outer.left - x) / scale,
            top: (outer.top - y) / scale,
            right: (outer.right - x) / scale,
            bottom: (outer.bottom - y) / scale,
          }
        : undefined
    this.count(1)
    this.ops.push(Op.enter, x, y, scale, turn, opacity)
    const {side} = this
    this.side /= Math.abs(scale)
    this.addAll(shapes, visible, depth + 1)
    this.side = side
    this.ops.push(Op.leave)
  }

  /** Only the tiles in view and those next to them, so that a large world costs no more than a small one. */
  private addTiles(
    {x, y, size, rows, tiles}: Shape<'tileMap'>,
    visible: Visible,
    depth: number,
  ): void {
    const {left = -Infinity, top = -Infinity, right = Infinity, bottom = Infinity} = visible ?? {}
    const first = (edge: number) => Math.max(0, Math.floor(edge / size) - 1)
    const end = (edge: number, length: number) => Math.min(length, Math.ceil(edge / size) + 1)
    for (let row = first(top - y); row < end(bottom - y, rows.length); row++) {
      const characters = charactersOf(rows[row]!)
      for (let column = first(left - x); column < end(right - x, characters.length); column++) {
        const tile = legendEntry(tiles, characters[column]!, 'list of tiles of a tileMap')
        const place = {x: x + column * size, y: y + row * size}
        if (tile === undefined) continue
        if (typeof tile !== 'string') this.addGroup({...place, shapes: [tile]}, undefined, depth)
        else
          this.addShape(
            checkedShape({shape: 'rectangle', ...place, width: size, height: size, fill: tile}),
            visible,
            depth,
          )
      }
    }
  }

  private artIndex({rows, palette}: Shape<'sprite'>): number {
    const last = this.lastUses.get(rows)
    if (last?.palette === palette) return last.index
    const key = artKey(rows, palette)
    let index = this.artIndexes.get(key)
    if (index === undefined) {
      const art = artOf(key, rows, palette, LIMITS.spritePixels - this.pixels)
      if (!art) throw tooMany(LIMITS.spritePixels, 'pixels in different sprites')
      if (this.arts.length >= LIMITS.spriteKinds)
        throw tooMany(LIMITS.spriteKinds, 'different sprites')
      this.pixels += art.pixels.length / 4
      this.artIndexes.set(key, (index = this.arts.push(art) - 1))
    }
    this.lastUses.set(rows, {palette, index})
    return index
  }

  private add(op: number, {fill, stroke, thickness = 1}: Paint, ...numbers: number[]): void {
    this.count(1)
    this.ops.push(
      op,
      rgbOf(fill) ?? (stroke ? NO_COLOR : DEFAULT_FILL),
      rgbOf(stroke) ?? NO_COLOR,
      thickness,
      ...numbers,
    )
  }

  private count(shapes: number): void {
    if ((this.shapes += shapes) > LIMITS.shapes) throw tooMany(LIMITS.shapes, 'shapes')
  }
}

function tooMany(limit: number, things: string): VerseError {
  return new VerseError(
    `A display can have at most ${withCommas(limit)} ${things}, and this one has more.`,
  )
}
