import {lexer, type MarkedToken, type Token} from 'marked'
import type {ProjectFile} from '../../storage/project-source'

export type Language = 'js' | 'lyric'

/** An entry of either reference. */
export interface Builtin {
  name: string
  usage: string
  language: Language
  /** With what it gives, in a comment. */
  example: string
  /** The example as a whole program. */
  files: ProjectFile[]
}

/** A heading, and all that follows it up to the next one. */
export interface Section {
  title: string
  /** What a link to it has after the `#`. */
  anchor: string
  depth: number
  tokens: Token[]
  /** Set if it is about one built-in. */
  entry?: Builtin
}

export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = []
  for (const token of known(lexer(markdown))) {
    if (token.type === 'heading') {
      const title = plainText(token.tokens)
      sections.push({title, anchor: anchorOf(title), depth: token.depth, tokens: []})
    } else {
      sections.at(-1)?.tokens.push(token)
    }
  }
  return sections
}

/** As GitHub makes them, so that one link works there and here. */
export function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
}

/** Only extensions of `marked` make other kinds of token, and there are none. */
export function known(tokens: Token[]): MarkedToken[] {
  return tokens as MarkedToken[]
}

export function plainText(tokens: Token[]): string {
  return known(tokens).map(textOf).join('')
}

function textOf(token: MarkedToken): string {
  switch (token.type) {
    case 'html':
      return ''
    case 'list':
      return token.items.map((item) => `${plainText(item.tokens)} `).join('')
    case 'table':
      return token.rows
        .map((row) => `${row.map((cell) => plainText(cell.tokens)).join(' · ')}\n`)
        .join('')
    default:
      if ('tokens' in token && token.tokens) return plainText(token.tokens)
      return 'text' in token ? token.text : ' '
  }
}
