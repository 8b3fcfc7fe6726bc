import type {ReactNode} from 'react'
import {cssColor, isStyled, styledParts} from '../runtime/styled-text'

/** A program's text with its colours. Only numbers ever reach the style. */
export function StyledText({text}: {text: string}): ReactNode {
  if (!isStyled(text)) return text
  const css = (rgb: number | undefined) => (rgb === undefined ? undefined : cssColor(rgb))
  return styledParts(text).map(({text: part, color, background, bold}, index) => (
    <span
      key={index}
      style={{
        color: css(color ?? inkOn(background)),
        background: css(background),
        fontWeight: bold && 700,
      }}
    >
      {part}
    </span>
  ))
}

/** Black or white, whichever can be read. */
function inkOn(background: number | undefined): number | undefined {
  if (background === undefined) return undefined
  const brightness =
    0.3 * (background >> 16) + 0.59 * ((background >> 8) & 255) + 0.11 * (background & 255)
  return brightness > 120 ? 0x000000 : 0xffffff
}
