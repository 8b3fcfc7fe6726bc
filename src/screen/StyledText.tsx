import type {CSSProperties, ReactNode} from 'react'
import {LIMITS} from '../runtime/limits'
import {
  countStyles,
  cssColor,
  inkOn,
  isStyled,
  plainText,
  styledParts,
  type TextStyle,
} from '../runtime/styled-text'

const MOST_KEPT_STYLES = 1000
const styles = new Map<string, CSSProperties>()

/** A program's text with its colours. Only numbers ever reach the style. */
export function StyledText({text}: {text: string}): ReactNode {
  if (!isStyled(text)) return text
  if (countStyles(text) > LIMITS.styledParts) return plainText(text)
  return styledParts(text).map((part, index) => (
    <span key={index} style={cssOf(part)}>
      {part.text}
    </span>
  ))
}

/** The same object for the same style, so that React has nothing to compare. */
function cssOf({color, background, bold}: TextStyle): CSSProperties {
  const key = `${color} ${background} ${bold}`
  if (styles.size > MOST_KEPT_STYLES) styles.clear()
  if (!styles.has(key)) {
    const css = (rgb: number | undefined) => (rgb === undefined ? undefined : cssColor(rgb))
    styles.set(key, {
      color: css(color ?? inkOn(background)),
      background: css(background),
      // Rows of highlighted text join up, as the cells of a map should.
      paddingBlock: background === undefined ? undefined : 'calc((1lh - 1.15em) / 2)',
      fontWeight: bold && 700,
    })
  }
  return styles.get(key)!
}
