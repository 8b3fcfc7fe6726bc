import {nameAtEnd, WHOLE_NAME, type Cursor} from '../cursor'
import {describe} from './describe'
import {bestMatches, type Suggestions} from './matches'
import {programAt, type Program, type SyntaxNode} from './source'
import {membersOf, namesAt, type Named} from './visible-names'

const NOT_CODE = /^(String|TemplateString|Escape|RegExp|\w+Comment|Number)$/
const NEW_NAME = /Definition$|^Label$/

/** @param isAsked Whether the user asked for the list, and so wants it even where it is a long shot. */
export function suggest(cursor: Cursor, isAsked: boolean): Suggestions {
  const program = programAt(cursor)
  const typed = nameAtEnd(program.source.text.slice(0, cursor.at))
  const candidates = candidatesAt(program, cursor.at, typed, isAsked)
  return bestMatches(candidates, typed, (named) => ('node' in named ? describe(named) : named))
}

function candidatesAt(program: Program, at: number, typed: string, isAsked: boolean): Named[] {
  const node = program.source.top.resolveInner(at, -1)
  if (NOT_CODE.test(node.name) || (typed !== '' && !WHOLE_NAME.test(typed))) return []
  if (NEW_NAME.test(node.name) && !isAsked) return []

  const object = objectBefore(node)
  if (!object) return typed !== '' || isAsked ? namesAt(program, node) : []
  const {names, isSure} = membersOf(program, object)
  return isSure || typed !== '' || isAsked ? names : []
}

function objectBefore({name, parent}: SyntaxNode): SyntaxNode | null {
  const isMember = ['PropertyName', '.', '?.'].includes(name) && parent?.name === 'MemberExpression'
  return isMember ? parent.firstChild : null
}
