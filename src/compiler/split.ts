import type {Node, ObjectExpression, Statement} from '@babel/types'
import {parse} from './parse'
import {hasPosition} from './syntax-problem'

/** A stretch of a file. A file's pieces follow each other with no gaps. */
export interface Piece {
  text: string
  /** A `member` is between the braces of a `define({…})`, and includes its comma. */
  kind: 'member' | 'outside'
  /** The definition or statement in `text`, if there is one. The rest is space and punctuation. */
  code?: {start: number; end: number}
}

export const MEMBERS_OPEN = '({'
export const MEMBERS_CLOSE = '})'

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/|<!--.*|-->.*)/y

/** Throws Babel's error if `text` does not parse. */
export function splitFile(text: string): Piece[] {
  const pieces: Piece[] = []
  let done = 0
  const cut = (end: number, node?: Node) => {
    pieces.push(pieceOf(text, 'outside', done, end, node))
    done = end
  }

  for (const statement of parse(text).program.body) {
    const object = definitionsIn(statement)
    if (!object) {
      cut(statement.end!, statement)
      continue
    }
    cut(object.start! + 1)
    for (const member of membersOf(object, text)) pieces.push(member)
    done = object.end! - 1
    cut(statement.end!)
  }
  cut(text.length)
  return pieces
}

/**
 * Splits a run of members by itself. Returns nothing if that might read it differently from a
 * parse of the whole file.
 * @param isLast Whether the closing brace comes next, so that the run may end without a comma.
 */
export function splitMembers(text: string, isLast: boolean): Piece[] | undefined {
  const wrapped = MEMBERS_OPEN + text + MEMBERS_CLOSE
  let body: Statement[]
  try {
    body = parse(wrapped).program.body
  } catch {
    return undefined
  }
  const object = body[0]?.type === 'ExpressionStatement' ? body[0].expression : undefined
  if (object?.type !== 'ObjectExpression' || object.end !== wrapped.length - 1) return undefined

  const pieces = membersOf(object, wrapped)
  if (isLast) return pieces
  const rest = pieces.pop()!
  return rest.text === '' ? pieces : undefined
}

/**
 * The error that a parse of any text that starts with `start` must run into, if there is one.
 * The parser reads from left to right, so an error that it raises before it has looked at the end of
 * `start` cannot depend on what follows.
 */
export function certainError(start: string): (Error & {pos: number}) | undefined {
  try {
    // No token starts with this character, so the parser cannot look at it and go on.
    parse(`${start}\0`)
  } catch (error) {
    if (!hasPosition(error) || error.pos >= start.length) return undefined
    const rest = start.slice(error.pos)
    const endsAtLineBreak = /string|regular/.test(error.message) && /^.*[^\\\r]\n/.test(rest)
    return !error.message.startsWith('Unterminated') || endsAtLineBreak ? error : undefined
  }
  return undefined
}

function definitionsIn(statement: Statement): ObjectExpression | undefined {
  if (statement.type !== 'ExpressionStatement') return undefined
  const call = statement.expression
  if (call.type !== 'CallExpression' || call.arguments.length !== 1) return undefined
  const [argument] = call.arguments
  const isDefine = call.callee.type === 'Identifier' && call.callee.name === 'define'
  return isDefine && argument?.type === 'ObjectExpression' ? argument : undefined
}

/** One piece up to each comma, and a last one for whatever follows the last comma. */
function membersOf(object: ObjectExpression, text: string): Piece[] {
  const pieces: Piece[] = []
  const close = object.end! - 1
  let done = object.start! + 1
  for (const property of object.properties) {
    const next = skipTrivia(text, property.end!)
    if (next === close) return [...pieces, pieceOf(text, 'member', done, close, property)]
    pieces.push(pieceOf(text, 'member', done, next + 1, property))
    done = next + 1
  }
  return [...pieces, pieceOf(text, 'member', done, close)]
}

function skipTrivia(text: string, from: number): number {
  let position = from
  for (TRIVIA.lastIndex = from; TRIVIA.test(text);) position = TRIVIA.lastIndex
  return position
}

function pieceOf(text: string, kind: Piece['kind'], from: number, to: number, node?: Node): Piece {
  const code = node && {start: node.start! - from, end: node.end! - from}
  return {text: text.slice(from, to), kind, code}
}
