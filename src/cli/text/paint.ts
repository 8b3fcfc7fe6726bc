import {inkOn, plainText, styledParts, type StyledPart} from '../../runtime/styled-text'

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  inverse: [7, 27],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
} as const

/** All control characters but the tab and the line feed, and those that reorder a line. */
const UNSAFE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu

/** Shows each character that a terminal would act on as a symbol, such as ␛. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, symbolFor)
}

/** Makes text fit for one stream. Every escape sequence that reaches the stream is made here. */
export class Paint {
  /** In bits. 1 is no colour. */
  readonly depth: number

  constructor(stream: {isTTY?: boolean; getColorDepth?(): number}, env = process.env) {
    const {FORCE_COLOR: force, NO_COLOR: none} = env
    if (none || force === '0' || force === 'false') this.depth = 1
    else if (force) this.depth = force === '3' ? 24 : 8
    else this.depth = (stream.isTTY && stream.getColorDepth?.()) || 1
  }

  /** Any text from a program or a user, in the program's styles. */
  text(text: string): string {
    if (this.depth === 1) return harmless(plainText(text))
    return styledParts(text)
      .map((part) => this.part(part))
      .join('')
  }

  /** The same, for what must stay on one line, such as a name. */
  line(text: string): string {
    return this.text(text.replace(/\n/g, symbolFor))
  }

  /** @param painted Has been through `text` or `line`, or is Verse's own. */
  style(name: keyof typeof STYLES, painted: string): string {
    const [on, off] = STYLES[name]
    return this.depth === 1 ? painted : `\x1b[${on}m${painted}\x1b[${off}m`
  }

  private part({text, background, color = inkOn(background), bold}: StyledPart): string {
    let painted = harmless(text)
    if (color !== undefined) painted = `\x1b[38;${this.color(color)}m${painted}\x1b[39m`
    if (background !== undefined) painted = `\x1b[48;${this.color(background)}m${painted}\x1b[49m`
    return bold === undefined ? painted : this.style('bold', painted)
  }

  private color(rgb: number): string {
    const channels = [rgb >> 16, (rgb >> 8) & 255, rgb & 255]
    if (this.depth >= 24) return `2;${channels.join(';')}`
    // The nearest in the cube of 216, whose levels are 0, 95, 135, 175, 215 and 255.
    const levelOf = (value: number) => (value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40)))
    return `5;${16 + channels.reduce((sum, value) => sum * 6 + levelOf(value), 0)}`
  }
}

function symbolFor(character: string): string {
  const code = character.charCodeAt(0)
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : code === 0x7f ? '␡' : '�'
}
