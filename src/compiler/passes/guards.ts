import type {Expression, Identifier, MemberExpression, Node, Statement} from '@babel/types'
import {lineOf, t, withFirst} from '../babel'
import {CALLS, GUARD, TURNS_LEFT} from '../names'
import type {Pass} from '../rewrite'

/** When several loops in one function are turning, the one with the lowest rank takes the blame. */
const RETRY_RANK = 0
/** Most loops are over by then, and never have to ask. */
const FIRST_TURNS = 15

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
      else rewrite.loopCounters.push(counter)
      rewrite.guardEdits.push(() => {
        node.body = withFirst(
          countDown(t.identifier(counter), ask('loop', node, lineOf(node))),
          node.body,
        )
      })
    },

    Function({node}) {
      rewrite.guardEdits.push(() => {
        const body = t.isExpression(node.body) ? t.returnStatement(node.body) : node.body
        node.body = withFirst(countDown(callsLeft(), ask('call', node)), body)
        const own = countersIn.get(node)
        if (own) node.body = withFirst(loopCounters(own), node.body)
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

/** Declares the counters of a unit. V8 counts quicker in a field than in a closure's variable. */
export function unitCounters(loops: string[]): Statement[] {
  const calls = t.objectExpression([t.objectProperty(t.identifier('left'), t.numericLiteral(0))])
  return [
    t.variableDeclaration('const', [t.variableDeclarator(t.identifier(CALLS), calls)]),
    ...(loops.length > 0 ? [loopCounters(loops)] : []),
  ]
}

function callsLeft(): MemberExpression {
  return t.memberExpression(t.identifier(CALLS), t.identifier('left'))
}

function loopCounters(names: string[]): Statement {
  const full = (name: string) =>
    t.variableDeclarator(t.identifier(name), t.numericLiteral(FIRST_TURNS))
  return t.variableDeclaration('var', names.map(full))
}

/** Without each `| 0`, V8 does not keep the counter as an integer, and a tight loop takes thrice as long. */
function countDown(counter: Identifier | MemberExpression, refill: Expression): Statement {
  const zero = t.numericLiteral(0)
  const set = (value: Expression) =>
    t.assignmentExpression('=', counter, t.binaryExpression('|', value, zero))
  const isSpent = t.binaryExpression(
    '<',
    set(t.binaryExpression('-', counter, t.numericLiteral(1))),
    zero,
  )
  return t.expressionStatement(t.logicalExpression('&&', isSpent, set(refill)))
}
