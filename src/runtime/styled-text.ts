// Styles travel inside ordinary strings, so styled text can be joined and put in templates. They are
// written with Unicode's noncharacters, which no keyboard types and which are taken out of all input.

export interface TextStyle {
  color?: number
  background?: number
  bold?: number
}

export interface StyledPart extends TextStyle {
  text: string
}

/** Each opens a style, and is followed by six digits. */
const OPENERS = {color: '\ufdd0', background: '\ufdd1', bold: '\ufdd2'}
const CLOSER = '\ufdd3'
const ZERO = 0xfde0

const MARKS = /[\ufdd0-\ufdef]/g
const TOKENS = /([\ufdd0-\ufdd2][\ufde0-\ufdef]{6}|\ufdd3)/

export function withStyle(style: keyof TextStyle, value: number, text: string): string {
  const digits = value
    .toString(16)
    .padStart(6, '0')
    .replace(/./g, (digit) => String.fromCharCode(ZERO + parseInt(digit, 16)))
  // Line by line, so that each line stands by itself wherever the text is split.
  return text.replace(/[^\r\n]+/g, (line) => OPENERS[style] + digits + line + CLOSER)
}

export function isStyled(text: string): boolean {
  return text.search(MARKS) >= 0
}

export function countStyles(text: string): number {
  return isStyled(text) ? text.split(CLOSER).length - 1 : 0
}

export function plainText(text: string): string {
  return text.replace(MARKS, '')
}

/** The inner of two styles wins. What a cut has left open ends with its line. */
export function styledParts(text: string): StyledPart[] {
  const parts: StyledPart[] = []
  const open: TextStyle[] = []
  function add(words: string, style: TextStyle = {}): void {
    const last = parts.at(-1)
    const isAlike =
      last &&
      last.color === style.color &&
      last.background === style.background &&
      last.bold === style.bold
    if (isAlike) last.text += words
    else parts.push({...style, text: words})
  }

  for (const [index, token] of text.split(TOKENS).entries()) {
    if (index % 2 === 0) {
      const [first, rest] = plainText(token).split(/(\n[^]*)/)
      if (first) add(first, open.at(-1))
      if (rest) add(rest)
      if (rest) open.length = 0
    } else if (token === CLOSER) {
      open.pop()
    } else {
      open.push({...open.at(-1), [styleOf(token)]: valueOf(token)})
    }
  }
  return parts
}

/** For messages: `‹color #ff6b6b›hot‹/›`. */
export function withVisibleStyles(text: string): string {
  return text.replace(new RegExp(TOKENS, 'g'), (token) => {
    if (token === CLOSER) return '‹/›'
    return styleOf(token) === 'bold' ? '‹bold›' : `‹${styleOf(token)} ${cssColor(valueOf(token))}›`
  })
}

export function cssColor(rgb: number): string {
  return `#${rgb.toString(16).padStart(6, '0')}`
}

function styleOf(token: string): keyof TextStyle {
  return (['color', 'background', 'bold'] as const)[
    token.charCodeAt(0) - OPENERS.color.charCodeAt(0)
  ]!
}

function valueOf(token: string): number {
  return [...token.slice(1)].reduce((sum, digit) => sum * 16 + digit.charCodeAt(0) - ZERO, 0)
}

/** Black or white, whichever can be read. */
export function inkOn(background: number | undefined): number | undefined {
  if (background === undefined) return undefined
  const brightness =
    0.3 * (background >> 16) + 0.59 * ((background >> 8) & 255) + 0.11 * (background & 255)
  return brightness > 120 ? 0x000000 : 0xffffff
}
