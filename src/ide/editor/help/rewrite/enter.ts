import type {Node} from '@babel/types'
import {Scope} from './scope'

/** Types have names of their own, kept apart by a start that no other name has. */
export const TYPE = 'type '

/** The blocks that are the body of a function or a `catch`. */
const bodies = new WeakMap<Node, {holdsVars: boolean}>()

/** Declares the names that `node` declares, and returns the scope for what is inside it. */
export function enter(node: Node, outer: Scope, isDefinition: boolean): Scope {
  // TypeScript's signatures have parameters too.
  const parameters = 'params' in node ? node.params : 'parameters' in node && node.parameters
  if (parameters && !node.type.includes('TypeParameter')) {
    return enterFunction(node, parameters, outer, isDefinition)
  }

  switch (node.type) {
    case 'VariableDeclaration':
      for (const {id} of node.declarations) {
        ;(node.kind === 'var' ? outer.ofVars : outer).declareAll(id)
      }
      return outer
    case 'BlockStatement':
      return new Scope(outer, {isBody: bodies.has(node), ...bodies.get(node)})
    case 'StaticBlock':
    case 'TSModuleBlock':
      return new Scope(outer, {holdsVars: true})
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'SwitchStatement':
    case 'TSMappedType':
    case 'TSConditionalType':
      return new Scope(outer)
    case 'CatchClause': {
      const scope = new Scope(outer)
      scope.declareAll(node.param)
      bodies.set(node.body, {holdsVars: false})
      return scope
    }
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration': {
      const scope = new Scope(outer)
      ;(node.type === 'ClassExpression' ? scope : outer).declareAll(node.id)
      return scope
    }
    case 'ClassBody':
      return new Scope(outer, {thisHoldsDefinitions: false})
    case 'TSEnumMember':
      if (node.id.type === 'Identifier') outer.declare(node.id.name, {isProperty: true})
      return outer
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      outer.declare(TYPE + node.id.name)
      return new Scope(outer)
    case 'TSTypeParameter': {
      // Babel 7 has a string here, and Babel 8 a node.
      const name = node.name as string | {name: string}
      outer.declare(TYPE + (typeof name === 'string' ? name : name.name))
      return outer
    }
    default:
      return outer
  }
}

function enterFunction(node: Node, parameters: Node[], outer: Scope, isDefinition: boolean): Scope {
  const named = node.type === 'FunctionExpression' ? new Scope(outer) : outer
  if ('id' in node) named.declareAll(node.id)
  const isArrow = node.type === 'ArrowFunctionExpression'
  const scope = new Scope(named, {thisHoldsDefinitions: isArrow ? undefined : isDefinition})
  for (const parameter of parameters) scope.declareAll(parameter)
  if ('body' in node && node.body) bodies.set(node.body as Node, {holdsVars: true})
  return scope
}
