import jsTokens from 'js-tokens'
import type {Patch, Span} from '../../runtime/marker'

export interface Token extends Span {
  type: string
  value: string
  previous?: Token
  next?: Token
  /** The bracket that it stands in. For a closing bracket, that is the one that it would close. */
  within?: Token
  /** The indentation of its line, if it is the first thing on that line. */
  indent?: number
}

/** A text that does not parse, as tokens, which can be had of any text. */
export interface Scene {
  text: string
  tokens: Token[]
  /** Where the parser gave up. Unset at the end of the text. */
  stuckAt?: Token
}

/** What is wrong, in the words of someone who has seen the mistake before. */
export interface Diagnosis extends Span {
  message: string
  hint?: string
  fix?: {label: string; patches: Patch[]}
}

export const CLOSERS: Record<string, string> = {'(': ')', '[': ']', '{': '}'}

export function isOpener({type, value}: Token): boolean {
  return type === 'Punctuator' && Object.hasOwn(CLOSERS, value)
}

export function isCloser({type, value}: Token): boolean {
  return type === 'Punctuator' && Object.values(CLOSERS).includes(value)
}

export function isOneOf(token: Token | undefined, ...values: string[]): boolean {
  return token !== undefined && values.includes(token.value)
}

export function sceneOf(text: string, position: number): Scene {
  const tokens: Token[] = []
  let within: Token | undefined
  let lineStart: number | undefined = 0
  let to = 0
  for (const {type, value} of jsTokens(text)) {
    const from = to
    to += value.length
    if (type === 'LineTerminatorSequence') lineStart = to
    if (/WhiteSpace|LineTerminator|Comment/.test(type)) continue

    const previous = tokens.at(-1)
    const indent = lineStart === undefined ? undefined : from - lineStart
    const token: Token = {type, value, from, to, previous, within, indent}
    if (previous) previous.next = token
    tokens.push(token)
    lineStart = undefined
    if (isOpener(token)) within = token
    else if (isCloser(token)) within = within?.within
  }
  return {text, tokens, stuckAt: tokens.find((token) => token.to > position)}
}
