// The editor's reading of Lyric. Unlike the language's own, it makes sense of text that is half typed.
import {WORD} from '../../lyric/word'

export interface Token {
  /** A `stray` character, such as a square bracket, is one that the language refuses. */
  kind: 'space' | 'comment' | 'open' | 'close' | 'quote' | 'string' | 'symbol' | 'stray' | Atom
  to: number
  /** The text ends before this string does. */
  isCutOff?: boolean
}

type Atom = 'keyword' | 'constant'

const SIGNS: Record<string, Token['kind']> = {'(': 'open', ')': 'close', "'": 'quote'}
const SPACE = /\s+/y
const COMMENT = /#[^\n]*/y
const REST_OF_STRING = /[^"\\]*(?:\\[^]?[^"\\]*)*(")?/y
const TAGGED = /<(?:pid \d+|ref \d+|error "(?:[^"\\\n]|\\.)*")>/y
const WORD_HERE = new RegExp(WORD, 'uy')
const WORD_AT_END = new RegExp(`${WORD.source}$`, 'u')
const CONSTANT = /^(?:-?\d|(?:nil|true|false)$)/

export function tokenAt(text: string, at: number): Token {
  const first = text[at]!
  if (SIGNS[first]) return {kind: SIGNS[first], to: at + 1}
  if (first === '"') return restOfString(text, at + 1)
  if (first === '#') return {kind: 'comment', to: at + take(COMMENT, text, at)![0].length}
  const tagged = first === '<' && take(TAGGED, text, at)?.[0]
  if (tagged) return {kind: 'constant', to: at + tagged.length}
  const space = take(SPACE, text, at)?.[0]
  if (space) return {kind: 'space', to: at + space.length}
  const word = take(WORD_HERE, text, at)?.[0]
  if (!word) return {kind: 'stray', to: at + 1}
  const kind = first === ':' ? 'keyword' : CONSTANT.test(word) ? 'constant' : 'symbol'
  return {kind, to: at + word.length}
}

export function restOfString(text: string, at: number): Token {
  const [rest, closer] = take(REST_OF_STRING, text, at)!
  return {kind: 'string', to: at + rest.length, isCutOff: !closer}
}

export function isSymbol(text: string): boolean {
  const token = text === '' ? undefined : tokenAt(text, 0)
  return token?.kind === 'symbol' && token.to === text.length
}

/** The part of a word that `text` ends with, which may be nothing. */
export function wordAtEnd(text: string): string {
  return WORD_AT_END.exec(text.slice(-200))?.[0] ?? ''
}

function take(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}
