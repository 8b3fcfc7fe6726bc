/** A picture as a list of numbers, which is quick to send and safe to draw. */
export interface Drawing {
  /** The line of the display whose place it takes. */
  at: number
  width: number
  height: number
  description: string
  /** Each `Op` is followed by its arguments. A colour is 0xRRGGBB, or `NO_COLOR`. */
  ops: Float64Array
  texts: string[]
  arts: Art[]
}

/** The pixels of a sprite. Equal keys mean equal pixels. */
export interface Art {
  key: string
  width: number
  /** RGBA, row by row. */
  pixels: Uint8ClampedArray<ArrayBuffer>
}

export const NO_COLOR = -1

/** `paint` stands for three numbers: fill, stroke and thickness. */
export const Op = {
  /** paint, x, y, width, height */
  rectangle: 0,
  /** paint, x, y, radius */
  circle: 1,
  /** paint, whether it is closed, the number of points, and each one's x and y */
  path: 2,
  /** paint, x, y, index of the text, size, index into `ALIGNMENTS`, whether it is bold */
  text: 3,
  /** x, y, index of the art, scale */
  sprite: 4,
  /** x, y, scale, degrees, opacity */
  enter: 5,
  leave: 6,
} as const

export const ALIGNMENTS = ['left', 'center', 'right'] as const
