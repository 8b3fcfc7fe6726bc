import type {ReactNode} from 'react'
import {cssColor, isStyled, styledParts} from '../runtime/styled-text'

/** A program's text with its colours. Only numbers ever reach the style. */
export function StyledText({text}: {text: string}): ReactNode {
  if (!isStyled(text)) return text
  const css = (rgb: number | undefined) => (rgb === undefined ? undefined : cssColor(rgb))
  return styledParts(text).map(({text: part, color, background, bold}, index) => (
    <span
      key={index}
      style={{color: css(color), background: css(background), fontWeight: bold && 700}}
    >
      {part}
    </span>
  ))
}
