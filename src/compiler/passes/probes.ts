import type {Expression, File, Node, Statement, TraversalAncestors} from '@babel/types'
import {siteOf} from '../../runtime/trace'
import {lineOf, t} from '../babel'
import type {Part} from '../build'
import {hook} from '../rewrite'

/** Where a node stands, so that another can take its place. */
interface Slot {
  node: Node
  parent: Node
  key: string
  index?: number
}

/**
 * Makes the code report which of its parts are reached, and the values of the `watchedLines`. It
 * changes the tree at once, so it runs before the other passes. Returns the parts.
 */
export function addProbes(file: File, unitId: number, watchedLines: number[]): Part[] {
  const slots: Slot[] = []
  t.traverse(file.program, (node, ancestors) => {
    if (node.loc && ancestors.length > 0) slots.push(slotOf(node, ancestors))
  })
  for (const line of watchedLines) watch(slots, line, t.numericLiteral(siteOf(unitId, line)))

  const parts: Part[] = []
  const reach = (node: Node) => {
    parts.push([lineOf(node), node.loc!.end.line])
    return hook('reached', t.numericLiteral(unitId), t.numericLiteral(parts.length - 1))
  }
  // Backwards, so that what is added to a list does not move the slots that are still to come.
  for (const slot of slots.toReversed()) {
    if (isBranch(slot)) put(slot, t.sequenceExpression([reach(slot.node), current(slot)]))
    else if (isStep(slot)) putBefore(slot, t.expressionStatement(reach(slot.node)))
  }
  return parts
}

function slotOf(node: Node, ancestors: TraversalAncestors): Slot {
  const {node: parent, key, index} = ancestors.at(-1)!
  return {node, parent, key, index}
}

function isBranch({node, parent, key}: Slot): boolean {
  if (t.isArrowFunctionExpression(parent)) return key === 'body' && t.isExpression(node)
  return t.isConditionalExpression(parent) && key !== 'test'
}

function isStep({node, parent, key}: Slot): boolean {
  const isHolder =
    t.isBlockStatement(node) || t.isFunctionDeclaration(node) || t.isEmptyStatement(node)
  const isInHead = key === 'init' || key === 'left'
  return (
    t.isStatement(node) &&
    !isHolder &&
    !isInHead &&
    !t.isProgram(parent) &&
    !t.isLabeledStatement(parent)
  )
}

function watch(slots: Slot[], line: number, site: Expression): void {
  const endsHere = ({node}: Slot) => node.loc!.end.line === line
  const values = slots.filter((slot) => endsHere(slot) && isValue(slot))
  // Of the expressions that end last, the first is the outermost.
  const end = Math.max(...values.map(({node}) => node.end!))
  const last = values.find(({node}) => node.end === end)
  const header = slots.findLast(({node}) => namesAtStart(node, line).length > 0)?.node
  const body = header && Reflect.get(header, 'body')

  if (header && t.isBlockStatement(body) && end <= body.start!) {
    const names = namesAtStart(header, line)
    const fields = names.map((name) => t.objectProperty(t.identifier(name), t.identifier(name)))
    const value = names.length === 1 ? t.identifier(names[0]!) : t.objectExpression(fields)
    // A block of its own, because the slots of the old one must stay where they are.
    const seen = t.expressionStatement(hook('seen', value, site))
    Reflect.set(header, 'body', {...body, body: [seen, t.blockStatement(body.body)]})
  } else if (last) {
    const slot = assertedIn(last, values) ?? last
    put(slot, hook('seen', current(slot), site))
  }
}

/** The parameters of a function, or the variables of a `for…of`, whose block opens on `line`. */
function namesAtStart(node: Node, line: number): string[] {
  if (!(t.isFunction(node) || t.isForXStatement(node)) || lineOf(node.body) !== line) return []
  const targets = t.isFunction(node) ? node.params : [node.left]
  return targets.flatMap((target) => Object.keys(t.getBindingIdentifiers(target)))
}

/** `assert` gives nothing, so its line shows the value that it checks. */
function assertedIn({node}: Slot, values: Slot[]): Slot | undefined {
  if (!t.isCallExpression(node) || !t.isIdentifier(node.callee)) return undefined
  if (!/^(assert|expect)$/.test(node.callee.name)) return undefined
  return values.find((slot) => slot.node === node.arguments[0])
}

/** Whether the node is an expression that means the same as the argument of a call. */
function isValue({node, parent, key}: Slot): boolean {
  if (!t.isExpression(node) || t.isFunction(node) || t.isClass(node) || t.isSuper(node))
    return false
  if (t.isObjectExpression(node) && t.isExpressionStatement(parent)) return false
  if (t.isIdentifier(node) && !t.isReferenced(node, parent)) return false
  if (/^(callee|tag|quasi|key)$/.test(key) || t.isUpdateExpression(parent)) return false
  if (t.isUnaryExpression(parent) || t.isPattern(parent) || t.isRestElement(parent)) return false
  if (key === 'left') return t.isBinary(parent)
  return !(key === 'object' && t.isOptionalMemberExpression(parent) && !parent.optional)
}

function current({parent, key, index}: Slot): Expression {
  const held = Reflect.get(parent, key)
  return index === undefined ? held : held[index]
}

function put({parent, key, index}: Slot, node: Node): void {
  if (index === undefined) Reflect.set(parent, key, node)
  else Reflect.get(parent, key)[index] = node
}

function putBefore(slot: Slot, statement: Statement): void {
  const {parent, key, index, node} = slot
  if (index === undefined) put(slot, t.blockStatement([statement, node as Statement]))
  else Reflect.get(parent, key).splice(index, 0, statement)
}
