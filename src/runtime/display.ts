import {VerseError} from './errors'
import {displayLines} from './lines'
import type {Drawing} from './picture/drawing'
import {Encoder} from './picture/encoder'
import {isPicture, isShape, type Picture} from './picture/shapes'

/** What a view shows. A picture has a line with its description, in whose place a screen draws it. */
export interface Display {
  lines: string[]
  pictures?: Drawing[]
}

/** The display of values that stand one below the other. */
export function displayOf(values: readonly unknown[]): Display {
  const stray = values.find((value) => isShape(value))
  if (isShape(stray)) {
    throw new VerseError(
      `A ${stray.shape} can be shown only in a picture.`,
      "Try: picture({width: 100, height: 60, description: 'What it shows'}, …)",
    )
  }
  if (!values.some(isPicture)) return {lines: displayLines(values)}

  const lineOf = (value: unknown) => (isPicture(value) ? captionOf(value) : value)
  const encoder = new Encoder()
  const pictures: Drawing[] = []
  let at = 0
  for (const value of values) {
    if (isPicture(value)) pictures.push(encoder.encode(value, at))
    at += displayLines([lineOf(value)]).length
  }
  return {lines: displayLines(values.map(lineOf)), pictures}
}

/** `displayText` shows an array as a literal, unless there is a picture in it. */
export function displayOfResult(result: unknown): Display {
  return displayOf(Array.isArray(result) && result.some(isPicture) ? result : [result])
}

function captionOf({description}: Picture): string {
  return `[${String(description).replace(/\s+/g, ' ')}]`
}
