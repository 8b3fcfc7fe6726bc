import type {Expression, Node, Statement} from '@babel/types'
import {lineOf, t, withFirst} from '../babel'
import {GUARD} from '../names'
import type {Pass} from '../rewrite'

/** When several guards in one function are ticking, the one with the lowest rank takes the blame. */
const RETRY_RANK = 0
const FUNCTION_RANK = 1e9

/** Starts every loop body and function with `--guard.fuel < 0 && guard.check(site, rank)`. */
export const guards: Pass = (rewrite) => {
  function guard(node: Node, rank: number): Expression {
    const member = (name: string) => t.memberExpression(t.identifier(GUARD), t.identifier(name))
    return t.logicalExpression(
      '&&',
      t.binaryExpression('<', t.updateExpression('--', member('fuel'), true), t.numericLiteral(0)),
      t.callExpression(member('check'), [rewrite.site(node), t.numericLiteral(rank)]),
    )
  }
  const guarded = (body: Statement, node: Node, rank: number) =>
    withFirst(t.expressionStatement(guard(node, rank)), body)

  return {
    // The body is wrapped, never the loop, so labels and `if (…) while (…) … else` keep their meaning.
    Loop({node}) {
      rewrite.guardEdits.push(() => {
        node.body = guarded(node.body, node, lineOf(node))
      })
    },

    Function({node}) {
      rewrite.guardEdits.push(() => {
        const body = t.isExpression(node.body) ? t.returnStatement(node.body) : node.body
        node.body = guarded(body, node, FUNCTION_RANK)
      })
    },

    YieldExpression({node}) {
      const callee = t.isCallExpression(node.argument) ? node.argument.callee : undefined
      if (!t.isIdentifier(callee) || (callee.name !== 'retry' && callee.name !== 'jump')) return
      rewrite.guardEdits.push(() => {
        node.argument = t.sequenceExpression([guard(node, RETRY_RANK), node.argument!])
      })
    },
  }
}
