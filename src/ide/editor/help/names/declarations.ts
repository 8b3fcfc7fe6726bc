import {WHOLE_NAME} from '../cursor'
import {childrenOf, type Program, type Source, type SyntaxNode} from './source'

export interface Declaration {
  name: string
  kind: 'local' | 'definition'
  source: Source
  /** The name, where it is declared. */
  node: SyntaxNode
}

const BINDS = /^(Variable|Type)Definition$/
const HOLDS_NAMES = /^(VariableDeclaration|ParamList|TypeParamList|For\w*Spec)$/
const PATTERN = /^(ObjectPattern|ArrayPattern|PatternProperty|VariableDeclaration)$/
const NAMED_STATEMENT = /^(Function|Class|Enum|Interface|TypeAlias|Namespace)Declaration$/
const HOLDS_STATEMENTS = /^(Block|SwitchBody|\w+Clause|For\w*Spec|(?!Expression)\w+Statement)$/

const definitionsBySource = new WeakMap<Source, Declaration[]>()

/** The program's definitions. Of two with one name, the later wins. */
export function definitionsIn({sources}: Program): Map<string, Declaration> {
  const all = new Map<string, Declaration>()
  for (const source of sources) {
    for (const definition of keysDefinedIn(source)) {
      if (WHOLE_NAME.test(definition.name)) all.set(definition.name, definition)
    }
  }
  return all
}

/** With those that code cannot name, as tests are. */
export function keysDefinedIn(source: Source): Declaration[] {
  if (!definitionsBySource.has(source)) definitionsBySource.set(source, findDefinitions(source))
  return definitionsBySource.get(source)!
}

/** The parameters and variables that code at `node` sees, with those at the top of its file. */
export function localsAt(source: Source, node: SyntaxNode): Map<string, Declaration> {
  const locals = new Map<string, Declaration>()
  for (let scope: SyntaxNode | null = node; scope; scope = scope.parent) {
    // These hold names that are only assigned to, or that belong to a scope further out.
    if (PATTERN.test(scope.name) || scope.name === 'ObjectExpression') continue
    for (const declared of declaredIn(scope)) {
      const name = source.read(declared)
      if (!locals.has(name)) locals.set(name, {name, kind: 'local', source, node: declared})
    }
  }
  return locals
}

/** Whether `node` is the object in `define({…})`. */
export function isDefinitions(source: Source, node: SyntaxNode | null | undefined): boolean {
  if (node?.name !== 'ObjectExpression') return false
  const list = node.parent?.name === 'BinaryExpression' ? node.parent.parent : node.parent
  return list?.name === 'ArgList' && source.read(list.parent?.firstChild) === 'define'
}

function findDefinitions(source: Source): Declaration[] {
  return source.top
    .getChildren('ExpressionStatement')
    .map((statement) => statement.firstChild?.getChild('ArgList')?.firstChild?.nextSibling)
    .map((argument) => (argument?.name === 'BinaryExpression' ? argument.firstChild : argument))
    .filter((object) => isDefinitions(source, object))
    .flatMap((object) => object!.getChildren('Property'))
    .flatMap((property) => {
      const node = property.getChild('PropertyDefinition') ?? quotedKeyOf(property)
      const name = source.read(node).replace(/^['"]|['"]$/g, '')
      return node ? {name, kind: 'definition' as const, source, node} : []
    })
}

function quotedKeyOf(property: SyntaxNode): SyntaxNode | null {
  const text = property.getChild('String')
  return text?.prevSibling?.name === ':' ? null : text
}

function declaredIn(scope: SyntaxNode): SyntaxNode[] {
  const names = childrenOf(scope).flatMap((child) => {
    if (BINDS.test(child.name)) return child
    if (NAMED_STATEMENT.test(child.name)) return childrenOf(child).find(isBinding) ?? []
    const isCaught = scope.name === 'CatchClause' && PATTERN.test(child.name)
    return isCaught || HOLDS_NAMES.test(child.name) ? namesIn(child) : []
  })
  const isBody = scope.name === 'Block' && scope.parent?.getChild('ParamList')
  return isBody || scope.type.isTop ? [...names, ...varsIn(scope)] : names
}

function isBinding({name}: SyntaxNode): boolean {
  return BINDS.test(name)
}

function namesIn(node: SyntaxNode): SyntaxNode[] {
  return childrenOf(node).flatMap((child) => {
    if (isBinding(child)) return child
    return PATTERN.test(child.name) ? namesIn(child) : []
  })
}

/** A `var` is visible outside its block. */
function varsIn(node: SyntaxNode): SyntaxNode[] {
  if (node.getChild('var')) return namesIn(node)
  return childrenOf(node)
    .filter(({name}) => name === 'VariableDeclaration' || HOLDS_STATEMENTS.test(name))
    .flatMap(varsIn)
}
