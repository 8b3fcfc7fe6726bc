import {charactersOf} from '../../../runtime/characters'
import {NAMED_KEYS} from '../../../runtime/events'

/* oxlint-disable no-control-regex */
const SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1bO[A-DFHMP-S]/
const CONTROL_OR_TEXT = /\r\n|\p{Cc}|\P{Cc}+/u
const ALT = /\x1b[^\x03\x1b]/u
const UNFINISHED = /\x1b(\[[0-?]{0,32}|O)?$/
const PARAMETERS = /^\x1b[[O](\d*)(?:;(\d+))?(.)$/
/* oxlint-enable no-control-regex */

const CONTROLS: Record<string, string> = {
  '\r': 'Enter',
  '\n': 'Enter',
  '\r\n': 'Enter',
  '\t': 'Tab',
  '\b': 'Backspace',
  '\x7f': 'Backspace',
  '\x1b': 'Escape',
}

/** By the letter that ends a sequence, or the number of one that ends in `~`. */
const SEQUENCES: Record<string, string> = {
  A: 'ArrowUp',
  B: 'ArrowDown',
  C: 'ArrowRight',
  D: 'ArrowLeft',
  H: 'Home',
  F: 'End',
  M: 'Enter',
  Z: 'Shift+Tab',
  1: 'Home',
  3: 'Delete',
  4: 'End',
  5: 'PageUp',
  6: 'PageDown',
  7: 'Home',
  8: 'End',
  200: 'PasteStart',
  201: 'PasteEnd',
}

const MODIFIERS: Record<string, string> = {3: 'Alt+', 5: 'Ctrl+'}

/** Turns what a terminal sends into keys: a character, or a name such as `ArrowUp` or `Ctrl+A`. */
export class KeyDecoder {
  private readonly tokens: RegExp
  private unfinished = ''
  private isAfterReturn = false

  /** @param hasAlt Whether Escape with a key right behind it is that key with Alt, as from a keyboard. */
  constructor({hasAlt}: {hasAlt: boolean}) {
    const kinds = hasAlt ? [SEQUENCE, ALT, CONTROL_OR_TEXT] : [SEQUENCE, CONTROL_OR_TEXT]
    this.tokens = new RegExp(kinds.map(({source}) => source).join('|'), 'gu')
  }

  /** Holds back what may be the start of a sequence, until the rest comes or `flush` is called. */
  decode(chunk: string): string[] {
    const text = this.unfinished + (this.isAfterReturn ? chunk.replace(/^\n/, '') : chunk)
    this.isAfterReturn = chunk.endsWith('\r')
    this.unfinished = UNFINISHED.exec(text)?.[0] ?? ''
    return this.keysIn(text.slice(0, text.length - this.unfinished.length))
  }

  flush(): string[] {
    const keys = this.keysIn(this.unfinished)
    this.unfinished = ''
    return keys
  }

  private keysIn(text: string): string[] {
    return text.match(this.tokens)?.flatMap(keysOf) ?? []
  }
}

export function isCharacter(key: string): boolean {
  return !/^[A-Z][a-z]/.test(key)
}

/** Whether the page would pass this key on. */
export function isForProgram(key: string): boolean {
  return isCharacter(key) || NAMED_KEYS.includes(key)
}

function keysOf(token: string): string[] {
  if (!/^\p{Cc}/u.test(token)) return charactersOf(token)
  if (CONTROLS[token]) return [CONTROLS[token]]
  if (token < ' ' && token.length === 1)
    return [`Ctrl+${String.fromCharCode(token.charCodeAt(0) + 64)}`]
  if (!SEQUENCE.test(token)) return keysOf(token.slice(1)).map((key) => `Alt+${key}`)

  const [, number = '', modifier = '', last = ''] = PARAMETERS.exec(token) ?? []
  const name = SEQUENCES[last === '~' ? number : last]
  return name ? [(MODIFIERS[modifier] ?? '') + name] : []
}
