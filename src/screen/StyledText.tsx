import type {CSSProperties, ReactNode} from 'react'
import {LIMITS} from '../runtime/limits'
import {
  countStyles,
  cssColor,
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

/** Black or white, whichever can be read. */
function inkOn(background: number | undefined): number | undefined {
  if (background === undefined) return undefined
  const brightness =
    0.3 * (background >> 16) + 0.59 * ((background >> 8) & 255) + 0.11 * (background & 255)
  return brightness > 120 ? 0x000000 : 0xffffff
}
