import type {Cursor} from '../cursor'
import {definitionsIn, isDefinitions} from './declarations'
import {describe} from './describe'
import type {Found} from './help'
import {programAt, type Program, type SyntaxNode} from './source'
import {membersOf, namesAt, type Named} from './visible-names'

const NAME = /^(Variable|Property|Type)(Name|Definition)$/

/** What the name that touches the cursor means there. */
export function lookUp(cursor: Cursor): Found | undefined {
  const program = programAt(cursor)
  const {source} = program
  const node = ([1, -1] as const)
    .map((side) => source.top.resolveInner(cursor.at, side))
    .find(({name}) => NAME.test(name))
  const named = node && meaningsAt(program, node).find(({name}) => name === source.read(node))
  if (!named) return undefined
  const help = 'node' in named ? describe(named) : named
  return help.place || help.summary ? {from: node.from, to: node.to, help} : undefined
}

function meaningsAt(program: Program, node: SyntaxNode): Named[] {
  const parent = node.parent!
  if (node.name === 'PropertyName') {
    if (parent.name !== 'MemberExpression') return []
    const {names, isSure} = membersOf(program, parent.firstChild!)
    return isSure ? names : []
  }
  const isShorthand =
    parent.name === 'Property' && parent.to === node.to && parent.from === node.from
  if (node.name !== 'PropertyDefinition' || isShorthand) return namesAt(program, node)
  return isDefinitions(program.source, parent.parent) ? [...definitionsIn(program).values()] : []
}
