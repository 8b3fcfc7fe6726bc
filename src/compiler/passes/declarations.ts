import type {NodePath} from '@babel/traverse'
import type {AssignmentExpression, Expression, VariableDeclaration} from '@babel/types'
import type {VariableDeclarator} from '@babel/types'
import {replace, t} from '../babel'
import {cellName} from '../names'
import type {Pass} from '../rewrite'

type Target = AssignmentExpression['left']

/**
 * Turns the declarations of a file's own variables into assignments to their cells, so that other
 * units can share them: `const size = 3` becomes `size$verse.initialValue = 3`.
 */
export const declarations: Pass = (rewrite) => ({
  VariableDeclaration: {
    exit(path) {
      const isVar = path.node.kind === 'var'
      const isFileLevel = isVar ? !path.findParent(startsVarScope) : path.parentPath.isProgram()
      if (!isFileLevel) return
      const kind = isVar ? 'var' : path.node.kind === 'let' ? 'let' : 'const'
      for (const name of Object.keys(path.getBindingIdentifiers())) {
        rewrite.declares.push({name, kind})
      }
      path.node.declarations.forEach(keepFunctionName)
      rewrite.edits.push(() => replaceWithAssignments(path))
    },
  },

  ClassDeclaration: {
    exit(path) {
      const {node} = path
      if (!path.parentPath.isProgram() || !node.id) return
      const {name} = node.id
      rewrite.declares.push({name, kind: 'let'})
      rewrite.uses.add(name)
      rewrite.edits.push(() => {
        const cell = t.memberExpression(t.identifier(cellName(name)), t.identifier('initialValue'))
        const value = t.classExpression(node.id, node.superClass, node.body)
        replace(path, t.expressionStatement(t.assignmentExpression('=', cell, value)))
      })
    },
  },
})

function startsVarScope(path: NodePath): boolean {
  return path.isFunction() || path.isStaticBlock()
}

/** A function takes its name from a variable, or from a key, but not from an assignment to a cell. */
function keepFunctionName(declarator: VariableDeclarator): void {
  const {id, init} = declarator
  if (!t.isIdentifier(id) || !(t.isFunction(init) || t.isClass(init))) return
  const key = () => t.stringLiteral(id.name)
  const holder = t.objectExpression([t.objectProperty(key(), init, true)])
  declarator.init = t.memberExpression(holder, key(), true)
}

function replaceWithAssignments(path: NodePath<VariableDeclaration>): void {
  const {declarations: declarators, kind} = path.node
  if (path.key === 'left') return replace(path, declarators[0]!.id)

  const assignments: Expression[] = declarators
    .filter(({init}) => init || kind !== 'var')
    .map(({id, init}) => t.assignmentExpression('=', id as Target, init ?? t.buildUndefinedNode()))
  const all = assignments.length > 0 ? t.sequenceExpression(assignments) : t.buildUndefinedNode()
  replace(path, path.key === 'init' ? all : t.expressionStatement(all))
}
