import {charactersOf} from '../characters'
import {aColor, rgbOf} from '../colors'
import {VerseError} from '../errors'
import {describe} from '../format'
import {ownValue, type Dictionary} from '../values'
import type {Art} from './drawing'

export function artKey(rows: string[], palette: Dictionary): string {
  return JSON.stringify([rows, palette])
}

export function artOf(
  key: string,
  rows: string[],
  palette: Dictionary,
  mostPixels: number,
): Art | undefined {
  const cells = rows.map(charactersOf)
  const width = cells.reduce((most, row) => Math.max(most, row.length), 1)
  const height = Math.max(1, rows.length)
  if (width * height > mostPixels) return undefined

  const pixels = new Uint8ClampedArray(4 * width * height)
  cells.forEach((row, y) =>
    row.forEach((character, x) => {
      const color = legendEntry(palette, character, 'palette of a sprite')
      if (color === undefined) return
      const rgb = rgbOf(color)
      if (rgb === undefined) {
        throw new VerseError(
          `In the palette of a sprite, "${character}" must be ${aColor.expected}, but is ${describe(color)}.`,
        )
      }
      pixels.set([rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255], 4 * (y * width + x))
    }),
  )
  return {key, width, pixels}
}

/** A space or a dot is empty unless the legend says otherwise. Any other character must be in it. */
export function legendEntry(legend: Dictionary, character: string, what: string): unknown {
  if (Object.hasOwn(legend, character) || character === ' ' || character === '.')
    return ownValue(legend, character) ?? undefined
  throw new VerseError(
    `The ${what} has nothing for "${character}".`,
    'Add it, or use a space or a dot for an empty place.',
  )
}
