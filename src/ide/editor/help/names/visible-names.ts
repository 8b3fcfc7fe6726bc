import {definitionsIn, isDefinitions, localsAt, type Declaration} from './declarations'
import {valueOf} from './describe'
import {builtIns, globals, keywords, listAndTextMethods, membersOfGlobal} from './given-names'
import {simulatorMethods, typeKeywords} from './given-names'
import type {Help} from './help'
import {firstOfEachName} from './matches'
import type {Program, SyntaxNode} from './source'

/** A declaration is described only if it is going to be shown. */
export type Named = Declaration | Help

/** How many variables and calls are followed to learn whether something is a simulator. */
const MOST_STEPS = 8

/** Each name that can stand at `node`, with the meaning that it has there. Nearer ones come first. */
export function namesAt(program: Program, node: SyntaxNode): Named[] {
  const locals = [...localsAt(program.source, node).values()]
  const isType = (local: Declaration) => local.node.name === 'TypeDefinition'
  const isBoth = (local: Declaration) => /^(Class|Enum)/.test(local.node.parent!.name)
  if (node.name === 'TypeName') {
    return [...locals.filter((local) => isType(local) || isBoth(local)), ...typeKeywords]
  }
  const values = locals.filter((local) => !isType(local) || isBoth(local))
  return firstOfEachName<Named>([
    values,
    [...definitionsIn(program).values()],
    (program.names ?? []).map((name): Help => ({name, kind: 'local', usage: name})),
    builtIns,
    keywords,
    globals,
  ])
}

/** The names that can follow `object` and a dot. Without types, that is often a guess. */
export function membersOf(program: Program, object: SyntaxNode): {names: Named[]; isSure: boolean} {
  const {source} = program
  const text = source.read(object)
  if (text === 'globalThis' || (text === 'this' && isInDefinition(program, object))) {
    return {names: [...definitionsIn(program).values()], isSure: true}
  }
  if (isSimulator(program, object, MOST_STEPS)) return {names: simulatorMethods, isSure: true}
  const ofGlobal = declarationOf(program, object) ? undefined : membersOfGlobal(text)
  if (ofGlobal) return {names: ofGlobal, isSure: true}
  return {names: [...listAndTextMethods, ...simulatorMethods], isSure: false}
}

function declarationOf(program: Program, node: SyntaxNode): Declaration | undefined {
  if (node.name !== 'VariableName') return undefined
  const name = program.source.read(node)
  return localsAt(program.source, node).get(name) ?? definitionsIn(program).get(name)
}

function isInDefinition({source}: Program, node: SyntaxNode): boolean {
  let owner = node.parent
  const hasOwnThis = (at: SyntaxNode) =>
    at.name === 'ClassBody' || (at.name !== 'ArrowFunction' && at.getChild('ParamList'))
  while (owner && !hasOwnThis(owner)) owner = owner.parent
  const property = owner?.name === 'FunctionExpression' ? owner.parent : owner
  return isDefinitions(source, property?.parent)
}

function isSimulator(
  program: Program,
  node: SyntaxNode | null | undefined,
  steps: number,
): boolean {
  if (!node || steps === 0) return false
  const isCall = node.name === 'CallExpression'
  const subject = isCall ? node.firstChild! : node
  if (isCall && subject.name === 'MemberExpression') {
    const method = program.source.read(subject.lastChild)
    const isMethod = simulatorMethods.some(({name}) => name === method)
    return isMethod && isSimulator(program, subject.firstChild, steps)
  }

  const declared = declarationOf(program, subject)
  if (!declared) return isCall && program.source.read(subject) === 'simulate'
  const there = {...program, source: declared.source}
  const value = valueOf(declared.node)
  const origin = isCall
    ? resultOf(value ?? declared.node.parent!)
    : (value ?? doCall(there, declared))
  return isSimulator(there, origin, steps - 1)
}

function resultOf(fn: SyntaxNode): SyntaxNode | null | undefined {
  const body = fn.lastChild
  if (body?.name !== 'Block') return body
  return body.getChild('ReturnStatement')?.getChild('Expression')
}

/** For `game` in `x.do((game) => …)`, that whole call. */
function doCall({source}: Program, {node}: Declaration): SyntaxNode | undefined {
  const call = node.parent?.parent?.parent?.parent
  const isCallback = node.parent?.name === 'ParamList' && call?.name === 'CallExpression'
  return isCallback && source.read(call.firstChild?.lastChild) === 'do' ? call : undefined
}
