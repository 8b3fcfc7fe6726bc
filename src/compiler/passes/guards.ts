import type {Expression, Node, Statement} from '@babel/types'
import {lineOf, t, withFirst} from '../babel'
import {CALLS_LEFT, GUARD, TURNS_LEFT} from '../names'
import type {Pass} from '../rewrite'

/** When several loops in one function are turning, the one with the lowest rank takes the blame. */
const RETRY_RANK = 0

/**
 * Starts every loop body with `--turnsLeft < 0 && (turnsLeft = guard.loop(site, rank))`, and every
 * function likewise. Counting in a variable costs next to nothing, where a call each time would not.
 */
export const guards: Pass = (rewrite) => {
  const ask = (method: string, node: Node, ...ranks: number[]) =>
    t.callExpression(t.memberExpression(t.identifier(GUARD), t.identifier(method)), [
      rewrite.site(node),
      ...ranks.map((rank) => t.numericLiteral(rank)),
    ])
  const countersIn = new Map<Node, string[]>()
  let loopCount = 0

  return {
    // The body is wrapped, never the loop, so labels and `if (…) while (…) … else` keep their meaning.
    Loop(path) {
      const {node} = path
      const counter = `${TURNS_LEFT}${loopCount++}`
      const owner = path.getFunctionParent()?.node
      if (owner) countersIn.set(owner, [...(countersIn.get(owner) ?? []), counter])
      else rewrite.counters.push(counter)
      rewrite.guardEdits.push(() => {
        node.body = withFirst(countDown(counter, ask('loop', node, lineOf(node))), node.body)
      })
    },

    Function({node}) {
      rewrite.guardEdits.push(() => {
        const body = t.isExpression(node.body) ? t.returnStatement(node.body) : node.body
        node.body = withFirst(countDown(CALLS_LEFT, ask('call', node)), body)
        const own = countersIn.get(node)
        if (own) node.body = withFirst(counters(own), node.body)
      })
    },

    YieldExpression({node}) {
      const callee = t.isCallExpression(node.argument) ? node.argument.callee : undefined
      if (!t.isIdentifier(callee) || (callee.name !== 'retry' && callee.name !== 'jump')) return
      rewrite.guardEdits.push(() => {
        node.argument = t.sequenceExpression([ask('loop', node, RETRY_RANK), node.argument!])
      })
    },
  }
}

export function counters(names: string[]): Statement {
  const zeroed = (name: string) => t.variableDeclarator(t.identifier(name), t.numericLiteral(0))
  return t.variableDeclaration('var', names.map(zeroed))
}

function countDown(name: string, refill: Expression): Statement {
  const counter = t.identifier(name)
  const isSpent = t.binaryExpression(
    '<',
    t.updateExpression('--', counter, true),
    t.numericLiteral(0),
  )
  return t.expressionStatement(
    t.logicalExpression('&&', isSpent, t.assignmentExpression('=', counter, refill)),
  )
}
