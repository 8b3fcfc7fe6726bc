import {LIMITS, REPL_UNIT, VerseError, withCommas} from '../runtime/for-languages'
import type {Source} from '../runtime/language'
import type {Span} from '../runtime/marker'
import {pointAt, positionText} from './source'
import {integerOf, Keyword, List, Name, Pid, Ref, type Value} from './values'
import {WORD} from './word'

export class ReadError extends VerseError {
  /** Further text could make it whole. */
  isUnfinished = false
}

export interface TopForm extends Span {
  form: Value
  line: number
}

export const ESCAPES: Record<string, string> = {n: '\n', t: '\t', r: '\r', '"': '"', '\\': '\\'}

const BLANK = /(?:\s|#[^\n]*)*/y
const WORD_HERE = new RegExp(WORD, 'uy')
const TAGGED = /<(pid|ref) (\d{1,16})>|<error (?=")/y
const TEXT = /[^"\\]*/y
const ESCAPE = /\\(?:u\{([\da-f]{1,5}|10[\da-f]{4})\}|([^]?))/iuy
const CONSTANTS = new Map<string, Value>([
  ['nil', null],
  ['true', true],
  ['false', false],
])

export const QUOTE = Name.of('quote')

/** Throws a `ReadError`. With a `Source`, its lists know their places. */
export function readAll(given: Source | string): TopForm[] {
  const start = {file: '', line: 1, column: 0}
  const isPlaced = typeof given !== 'string'
  return new Reader(isPlaced ? given : {id: REPL_UNIT, text: given, start}, isPlaced).all()
}

/** Whether a REPL should wait for another line. */
export function isUnfinished(text: string): boolean {
  try {
    readAll(text)
    return false
  } catch (error) {
    return error instanceof ReadError && error.isUnfinished
  }
}

class Reader {
  private readonly text: string
  private at = 0
  private line = 1
  private nextBreak: number

  constructor(
    private readonly source: Source,
    private readonly isPlaced: boolean,
  ) {
    this.text = source.text
    this.nextBreak = this.text.indexOf('\n')
  }

  all(): TopForm[] {
    const forms: TopForm[] = []
    while (this.skipBlank()) {
      const [from, line] = [this.at, this.lineHere()]
      forms.push({form: this.form(0), from, to: this.at, line})
    }
    return forms
  }

  private form(depth: number): Value {
    const from = this.at
    const first = this.text[from]
    if (first === '(' || first === "'") return this.list(depth)
    if (first === '"') return this.string()
    if (first === ')') throw this.error(from, 'bracket', 'closes nothing')
    if ('[]{}'.includes(first!)) throw this.error(from, 'bracket', 'must be a round one')
    const tagged = first === '<' && this.tagged()
    if (tagged) return tagged

    const word = this.take(WORD_HERE)?.[0]
    if (word === undefined)
      throw this.error(from, 'control character', 'can stand only in a string')
    if (/^-?\d+$/.test(word)) return this.integer(word, from)
    if (/^-?\d/.test(word)) throw this.error(from, `number ${word}`, 'is not an integer')
    if (word === ':') throw this.error(from, 'colon', 'needs a name after it, as in :ok')
    if (first === ':') return new Keyword(word.slice(1))
    return CONSTANTS.has(word) ? CONSTANTS.get(word)! : Name.of(word)
  }

  private integer(word: string, from: number): Value {
    if (word.replace(/^-?0*/, '').length <= LIMITS.lyricDigits) return integerOf(BigInt(word))
    const most = withCommas(LIMITS.lyricDigits)
    throw this.error(from, 'integer', `has more than ${most} digits, which is the limit`)
  }

  private list(depth: number): List {
    const [from, line] = [this.at, this.lineHere()]
    if (depth >= LIMITS.lyricNesting) {
      throw this.error(
        from,
        'list',
        `is nested more than ${withCommas(LIMITS.lyricNesting)} deep, which is the limit`,
      )
    }
    const isQuote = this.text[this.at++] === "'"
    const items: Value[] = isQuote ? [QUOTE] : []
    const starts = isQuote ? [from] : []
    while (!isQuote || items.length < 2) {
      const isMore = this.skipBlank()
      if (!isMore || this.text[this.at] === ')') {
        if (isQuote) throw this.error(from, 'quote', 'has nothing after it', !isMore)
        if (!isMore) throw this.error(from, 'bracket', 'is never closed', true)
        this.at++
        break
      }
      starts.push(this.at)
      items.push(this.form(depth + 1))
    }
    const list = List.of(items)
    if (this.isPlaced) list.place = {source: this.source, from, to: this.at, line, starts}
    return list
  }

  private string(): string {
    const from = this.at++
    let value = this.take(TEXT)![0]
    while (this.text[this.at] === '\\' && this.at + 1 < this.text.length) {
      const at = this.at
      const [written, code, letter = ''] = this.take(ESCAPE)!
      const character = code ? String.fromCodePoint(parseInt(code, 16)) : ESCAPES[letter]
      if (character === undefined) {
        throw this.error(at, `escape ${written}`, 'is none of \\n \\t \\r \\" \\\\ and \\u{1b}')
      }
      value += character + this.take(TEXT)![0]
    }
    if (this.text[this.at++] !== '"') throw this.error(from, 'string', 'is never closed', true)
    return value
  }

  /** `<pid 1>`, `<ref 1>` or `<error "…">`. Anything else that starts with `<` is a symbol. */
  private tagged(): Value | undefined {
    const from = this.at
    const [written, tag, digits] = this.take(TAGGED) ?? []
    if (!written) return undefined
    if (tag) return tag === 'pid' ? new Pid(Number(digits)) : new Ref(Number(digits))
    const message = this.string()
    const isClosed = this.text[this.at] === '>'
    this.at = isClosed ? this.at + 1 : from
    return isClosed ? new VerseError(message) : undefined
  }

  /** Returns whether any text is left. */
  private skipBlank(): boolean {
    this.take(BLANK)
    return this.at < this.text.length
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.text)
    if (match) this.at = pattern.lastIndex
    return match
  }

  private lineHere(): number {
    for (; this.nextBreak >= 0 && this.nextBreak < this.at; this.line++) {
      this.nextBreak = this.text.indexOf('\n', this.nextBreak + 1)
    }
    return this.line
  }

  private error(from: number, thing: string, complaint: string, isUnfinished = false): ReadError {
    const error = new ReadError(`The ${thing} at ${positionText(this.source, from)} ${complaint}.`)
    error.isUnfinished = isUnfinished
    return this.isPlaced ? pointAt(error, this.source, {from, to: from + 1}) : error
  }
}
