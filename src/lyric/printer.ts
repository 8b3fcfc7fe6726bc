import {brief, LIMITS} from '../runtime/for-languages'
import {stringTooLong} from './errors'
import {ESCAPES, QUOTE} from './reader'
import {Fiber, Foreign, Keyword, Lambda, List, Name, Pid, Ref, sizeOf, type Value} from './values'

const ESCAPED = new Map(
  Object.entries(ESCAPES).map(([letter, character]) => [character, `\\${letter}`]),
)
/** Besides the quote and the backslash, all that could not be seen, or not be saved as UTF-8. */
const NEEDS_ESCAPE = /["\\\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufdd0-\ufdef\ufeff]/gu
const LAMBDA = Name.of('lambda')
const PIECES_PER_JOIN = 4096

/** The text that reads as `value`. Throws if no string may be that long. */
export function print(value: Value): string {
  const most = LIMITS.lyricCharacters
  const text = sizeOf(value) > most ? undefined : printAtMost(value, most)
  if (text === undefined || text.length > most) throw stringTooLong()
  return text
}

/** Past `most` characters it is cut, and ends in `…`. */
export function printAtMost(value: Value, most: number): string {
  let text = ''
  // Added one by one, each would stay in memory as a string of its own.
  const pieces: string[] = []
  let length = 0
  function write(piece: string): void {
    length += piece.length
    if (pieces.push(piece) === PIECES_PER_JOIN) text += pieces.splice(0).join('')
  }

  // What is left to write, last first. A list may be nested deeper than calls can be.
  const left: (Value | [punctuation: string])[] = [value]
  while (left.length > 0 && length <= most) {
    const item = left.pop()!
    const next = item instanceof Lambda ? sourceOf(item) : item
    if (Array.isArray(next)) {
      write(next[0])
    } else if (!(next instanceof List)) {
      write(atom(typeof next === 'string' ? next.slice(0, most) : next))
    } else if (next.length === 2 && next.items[0] === QUOTE) {
      write("'")
      left.push(next.items[1]!)
    } else {
      write('(')
      left.push([')'])
      for (let index = Math.min(next.length, most) - 1; index >= 0; index--) {
        left.push(next.items[index]!)
        if (index > 0) left.push([' '])
      }
    }
  }
  text += pieces.join('')
  return length > most ? `${text.slice(0, most)}…` : text
}

/** For a message. */
export function printBriefly(value: Value): string {
  return printAtMost(value, 80)
}

/** A string as it is, and anything else as it prints. */
export function textOf(value: Value): string {
  return typeof value === 'string' ? value : print(value)
}

function sourceOf({parameters, form, bodyStart}: Lambda): List {
  return List.of([LAMBDA, List.of([...parameters]), ...form.slice(bodyStart)])
}

function atom(value: Exclude<Value, List | Lambda>): string {
  if (value === null) return 'nil'
  if (typeof value === 'string') return `"${value.replace(NEEDS_ESCAPE, escapeOf)}"`
  if (typeof value !== 'object') return String(value)
  if (value instanceof Keyword) return `:${value.name}`
  if (value instanceof Pid) return `<pid ${value.id}>`
  if (value instanceof Ref) return `<ref ${value.number}>`
  if (value instanceof Error) return `<error ${atom(String(value.message))}>`
  if (value instanceof Fiber) return `<fiber ${value.status}>`
  return value instanceof Foreign ? `<js ${brief(value.value)}>` : value.name
}

function escapeOf(character: string): string {
  return ESCAPED.get(character) ?? `\\u{${character.charCodeAt(0).toString(16)}}`
}
