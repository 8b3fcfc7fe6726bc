import {memo, useState, type ReactNode} from 'react'
import {LIMITS} from '../runtime/limits'
import {countStyles, plainText} from '../runtime/styled-text'
import {StyledText} from './StyledText'

const BLOCK_LINES = 100
/** More text than this takes a noticeable time to lay out. */
const HEAVY_CHARACTERS = 500_000
const FLOOD_STYLES = 500

interface LinesProps {
  lines: string[]
  /** The number of lines that came before these. It keeps blocks in place as old lines are dropped. */
  offset?: number
  /** Lays out only what is in view, for text that is being replaced wholesale. */
  isFlooding?: boolean
}

/** Lines of text in blocks, so that a change costs the browser one block and not all of them. */
export function Lines({lines, offset = 0, isFlooding}: LinesProps): ReactNode {
  const firstStyled = firstToStyle(lines, isFlooding ? FLOOD_STYLES : LIMITS.styledParts)
  const shown = (line: string, index: number) => (index < firstStyled ? plainText(line) : line)
  const all = firstStyled > 0 ? lines.map(shown) : lines
  const blocks: ReactNode[] = []
  for (let from = 0; from < lines.length;) {
    const index = Math.floor((offset + from) / BLOCK_LINES)
    const to = (index + 1) * BLOCK_LINES - offset
    blocks.push(<Block key={index} lines={all.slice(from, to)} />)
    from = to
  }
  const characters = lines.reduce((sum, line) => sum + line.length, 0)
  return (
    <div className="lines" data-lazy={isFlooding || characters > HEAVY_CHARACTERS || undefined}>
      {blocks}
    </div>
  )
}

/** Each style is an element, so only the last lines keep theirs where there are very many. */
function firstToStyle(lines: string[], most: number): number {
  let left = most
  return lines.findLastIndex((line) => (left -= countStyles(line)) < 0) + 1
}

const Block = memo(
  function Block({lines}: {lines: string[]}): ReactNode {
    // A block that arrives whole is one text. In one that grows, a screen reader hears each new line.
    const [arrivedWhole] = useState(lines.length === BLOCK_LINES)
    // A block that ends in an empty line needs a break after it, or that line would have no height.
    const end = lines.at(-1) === '' ? '\n' : ''
    if (arrivedWhole)
      return (
        <div>
          <StyledText text={lines.join('\n') + end} />
        </div>
      )
    return (
      <div>
        {lines.map((line, index) => (
          <span key={index}>
            <StyledText text={index > 0 ? `\n${line}` : line} />
          </span>
        ))}
        {end}
      </div>
    )
  },
  (before, after) =>
    before.lines.length === after.lines.length &&
    before.lines.every((line, index) => line === after.lines[index]),
)
