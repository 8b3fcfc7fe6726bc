import type {Node, Statement} from '@babel/types'
import {lineOf, replace, t, withFirst} from '../babel'
import {GUARD} from '../names'
import type {Pass} from '../rewrite'

/** When several guards in one function are ticking, the one with the lowest rank takes the blame. */
const RETRY_RANK = 0
const FUNCTION_RANK = 1e9

/** Starts every loop body and function with `if (--guard.fuel < 0) guard.check(site, rank)`. */
export const guards: Pass = (rewrite) => {
  function guard(node: Node, rank: number): Statement {
    const member = (name: string) => t.memberExpression(t.identifier(GUARD), t.identifier(name))
    return t.ifStatement(
      t.binaryExpression('<', t.updateExpression('--', member('fuel'), true), t.numericLiteral(0)),
      t.expressionStatement(
        t.callExpression(member('check'), [rewrite.site(node), t.numericLiteral(rank)]),
      ),
    )
  }

  return {
    // The body is wrapped, never the loop, so labels and `if (…) while (…) … else` keep their meaning.
    Loop: {
      exit({node}) {
        rewrite.guardEdits.push(() => {
          node.body = withFirst(guard(node, lineOf(node)), node.body)
        })
      },
    },

    Function: {
      exit({node}) {
        rewrite.guardEdits.push(() => {
          const body = t.isExpression(node.body) ? t.returnStatement(node.body) : node.body
          node.body = withFirst(guard(node, FUNCTION_RANK), body)
        })
      },
    },

    ExpressionStatement(path) {
      const {node} = path
      const yielded = t.isYieldExpression(node.expression) ? node.expression.argument : undefined
      const callee = t.isCallExpression(yielded) ? yielded.callee : undefined
      if (!t.isIdentifier(callee) || (callee.name !== 'retry' && callee.name !== 'jump')) return
      rewrite.guardEdits.push(() => replace(path, withFirst(guard(node, RETRY_RANK), node)))
    },
  }
}
