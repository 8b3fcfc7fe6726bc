import type {NodePath} from '@babel/traverse'
import type {CallExpression, Expression, Identifier, Node} from '@babel/types'
import {replace, t} from '../babel'
import {cellName, HOOKS} from '../names'
import {hook, type Pass} from '../rewrite'

const CONSTANTS = new Set(['undefined', 'NaN', 'Infinity'])

/**
 * Routes every name that the unit does not bind in an inner scope through a cell: `score` becomes
 * `score$verse.value`. The engine decides what the cell holds, and can change that at any time.
 */
export const cells: Pass = (rewrite) => ({
  Identifier(path) {
    if (!isOuterName(path)) return
    const {name} = path.node
    const cell = (access: string) =>
      t.memberExpression(t.identifier(cellName(name)), t.identifier(access))
    rewrite.uses.add(name)

    const call = callOf(path)
    // `(0, cell.callee)(…)` keeps the cell from becoming `this`.
    const node = call
      ? t.sequenceExpression([
          t.numericLiteral(0),
          cell(isImmediate(call) && name !== 'eval' ? 'callee' : 'value'),
        ])
      : cell(accessOf(path))
    rewrite.edits.push(() => replace(path, node))
  },

  ObjectProperty({node}) {
    node.shorthand = false
  },

  CallExpression: {
    exit(path) {
      const callee = path.get('callee')
      if (!callee.isIdentifier({name: 'eval'}) || !isOuterName(callee)) return
      // Only a call that is spelt `eval(…)` sees local variables. It is used unless `eval` is redefined.
      rewrite.edits.push(() => {
        const direct = t.callExpression(t.identifier('eval'), path.node.arguments)
        const isBuiltIn = hook('isEval', path.node.callee as Expression)
        replace(path, t.conditionalExpression(isBuiltIn, direct, path.node))
      })
    },
  },

  ThisExpression(path) {
    const owner = path.findParent(
      (parent) =>
        (parent.isFunction() && !parent.isArrowFunctionExpression()) || parent.isClassBody(),
    )
    if (owner && owner.node !== rewrite.definition) return
    rewrite.edits.push(() => replace(path, hook('self', path.node)))
  },
})

export function isOuterName(path: NodePath<Identifier>): boolean {
  const {node, parent, key} = path
  const isProbe = node.name === HOOKS && !node.loc
  if (key === 'label' || isProbe || CONSTANTS.has(node.name)) return false
  const isVariable =
    t.isReferenced(node, parent, path.parentPath.parent) ||
    isTarget(path) ||
    t.isUpdateExpression(parent)
  if (!isVariable) return false
  if (node.name === 'arguments' && path.findParent(hasOwnArguments)) return false
  const binding = path.scope.getBinding(node.name)
  if (!binding) return true
  // Inside a class, its name is a constant of its own that is set before the outer one.
  return (
    binding.scope.path.isProgram() && !(binding.path.isClass() && binding.path.isAncestor(path))
  )
}

function hasOwnArguments(path: NodePath): boolean {
  return path.isFunction() && !path.isArrowFunctionExpression()
}

/** Whether the name is being given a value, by an assignment or a variable declaration. */
export function isTarget(path: NodePath): boolean {
  const {parent, key} = wholePattern(path)
  if (t.isVariableDeclarator(parent)) return key === 'id'
  return key === 'left' && (t.isAssignmentExpression(parent) || t.isForXStatement(parent))
}

/** The outermost destructuring pattern that `path` is a target in, or `path` itself. */
function wholePattern(path: NodePath): NodePath {
  const {parent, parentPath, key} = path
  const isPart =
    t.isArrayPattern(parent) ||
    t.isObjectPattern(parent) ||
    t.isRestElement(parent) ||
    (t.isAssignmentPattern(parent) && key === 'left') ||
    (t.isObjectProperty(parent) && key === 'value' && t.isObjectPattern(parentPath?.parent))
  return isPart && parentPath ? wholePattern(parentPath) : path
}

function accessOf(path: NodePath): string {
  if (t.isUnaryExpression(path.parent, {operator: 'typeof'})) return 'valueIfAny'
  const {parent, key} = wholePattern(path)
  return t.isVariableDeclarator(parent) && key === 'id' ? 'initialValue' : 'value'
}

function callOf({parent, key}: NodePath): Node | undefined {
  return key === 'tag' || (key === 'callee' && !t.isNewExpression(parent)) ? parent : undefined
}

/** In `f(yield key)`, an edit can come between finding `f` and calling it. */
function isImmediate(call: Node): call is CallExpression {
  let suspends = false
  t.traverseFast(call, (node) => {
    suspends ||= t.isYieldExpression(node) || t.isAwaitExpression(node)
  })
  return t.isCallExpression(call) && !suspends
}
