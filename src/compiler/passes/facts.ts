import type {NodePath} from '@babel/traverse'
import type {CallExpression, Identifier, Node} from '@babel/types'
import {insertion, type Patch} from '../../runtime/marker'
import {nearest} from '../../runtime/nearest'
import {t} from '../babel'
import type {Call} from '../build'
import type {Pass, Rewrite} from '../rewrite'
import {isOuterName, isTarget} from './cells'

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/

/** Notes what the engine needs to give advice. It alone knows what each name turns out to mean. */
export const facts: Pass = (rewrite) => ({
  Identifier(path) {
    const {name, start} = path.node
    if (/^(assert|expect)/.test(name)) rewrite.facts.canFail = true
    if (typeof start !== 'number' || !isOuterName(path)) return
    if (isTarget(path) || t.isUnaryExpression(path.parent, {operator: 'typeof'})) {
      // One with a binding is a variable of this file, and says nothing about other files.
      return void (path.scope.hasBinding(name, true) || rewrite.facts.optionalNames.push(name))
    }
    const similarLocals = nearest(name, Object.keys(path.scope.getAllBindings()))
    const isCalled = path.key === 'callee' && path.parentPath.isCallExpression()
    rewrite.facts.reads.push({
      name,
      ...rewrite.span(path.node),
      ...(similarLocals.length > 0 && {similarLocals}),
      ...(isCalled && {call: callAt(path.parentPath as NodePath<CallExpression>, rewrite)}),
    })
  },

  ThrowStatement() {
    rewrite.facts.canFail = true
  },

  MemberExpression(path) {
    const {node, key, parent} = path
    const name = t.isIdentifier(node.property) && !node.computed ? node.property.name : undefined
    if (t.isThisExpression(node.object)) rewrite.facts.ownProperties.push(name ?? '')

    const isSet =
      isTarget(path) ||
      t.isUpdateExpression(parent) ||
      t.isUnaryExpression(parent, {operator: 'delete'})
    const method = key === 'callee' && MUTATORS.test(name ?? '') ? name : undefined
    if ((!isSet && !method) || typeof node.start !== 'number') return
    rewrite.facts.changes.push({
      ...rewrite.span(method ? node.property : node),
      method,
      isOfState: isStateOfReducer(path, rewrite),
      isResultUsed: !t.isExpressionStatement(path.parentPath.parent),
    })
  },
})

function callAt(path: NodePath<CallExpression>, rewrite: Rewrite): Call | undefined {
  const {parent} = path
  if (t.isYieldExpression(parent)) return undefined
  const isAwaited = t.isAwaitExpression(parent)
  const host = path.getFunctionParent()?.node
  // Outside a routine, a call in a `try` may be there to see whether it throws.
  const isTried = !host?.generator && path.findParent((outer) => outer.isTryStatement()) !== null
  const isDropped = (t.isExpressionStatement(parent) || isBodyOfForEach(path)) && !isTried
  const fate = isAwaited
    ? 'awaited'
    : isDropped
      ? 'dropped'
      : isTakenForResult(path)
        ? 'read'
        : 'kept'

  const toRoutine = host?.generator ? [] : toRoutinePatches(path, rewrite)
  if (!toRoutine) return {fate}
  const whole = isAwaited ? path.parentPath : path
  const {from, to} = rewrite.span(whole.node)
  const isBare = /Statement|Declarator|Assignment/.test(whole.parent.type) || whole.inList
  const word = {from, to: rewrite.span(path.node).from, insert: isBare ? 'yield ' : '(yield '}
  return {fate, toYield: [word, ...(isBare ? [] : [insertion(to, ')')]), ...toRoutine]}
}

function isBodyOfForEach({parentPath, key}: NodePath): boolean {
  const call = parentPath?.parent
  if (key !== 'body' || !parentPath?.isArrowFunctionExpression() || !t.isCallExpression(call))
    return false
  return (
    t.isMemberExpression(call.callee) && t.isIdentifier(call.callee.property, {name: 'forEach'})
  )
}

/** Only `run` can become a routine with no change to its callers. */
function toRoutinePatches(path: NodePath, rewrite: Rewrite): Patch[] | undefined {
  const host = path.getFunctionParent()?.node
  if (host !== rewrite.definition || rewrite.name !== 'run' || !t.isObjectMethod(host))
    return undefined
  const star = {from: rewrite.span(host).from, to: rewrite.span(host.key).from, insert: '*'}
  let otherAwaits = 0
  t.traverseFast(host, (node) => {
    if (t.isAwaitExpression(node) && node !== path.parent) otherAwaits++
  })
  // Any other `await` becomes a syntax error, with a fix of its own.
  return otherAwaits > 0 && !t.isAwaitExpression(path.parent) ? undefined : [star]
}

/** Whether it is added to something, put in a template or compared with a literal. */
function isTakenForResult(path: NodePath): boolean {
  const {parent, node} = path
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id)) {
    const binding = path.scope.getBinding(parent.id.name)
    const uses = binding?.constant ? binding.referencePaths : []
    return uses.some(isTakenForResult) && !uses.some((use) => t.isYieldExpression(use.parent))
  }
  if (t.isTemplateLiteral(parent)) return !t.isTaggedTemplateExpression(path.parentPath?.parent)
  if (t.isSwitchStatement(parent)) return true
  if (!t.isBinaryExpression(parent) || /^in/.test(parent.operator)) return false
  const other: Node = parent.left === node ? parent.right : parent.left
  return !/^[=!]=/.test(parent.operator) || t.isStringLiteral(other) || t.isNumericLiteral(other)
}

function isStateOfReducer(path: NodePath, {name, definition}: Rewrite): boolean {
  let root = path.node
  while (t.isMemberExpression(root)) root = root.object
  if (name !== 'reducer' || !t.isIdentifier(root) || !t.isFunction(definition)) return false
  const binding = path.scope.getBinding(root.name)
  return binding?.constant === true && binding.identifier === (definition.params[0] as Identifier)
}
