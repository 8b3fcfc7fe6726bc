import {t, withFirst} from '../babel'
import {IS_ROUTINE} from '../names'
import {hook, type Pass} from '../rewrite'

/** Reports what JavaScript's stack cannot: where a routine waits, and where a non-error was thrown. */
export const tracing: Pass = (rewrite) => ({
  Function: {
    exit({node}) {
      const {body} = node
      if (!node.generator || !t.isBlockStatement(body)) return
      const isRoutine = t.variableDeclarator(
        t.identifier(IS_ROUTINE),
        hook('starting', rewrite.site(node)),
      )
      rewrite.edits.push(() => {
        node.body = withFirst(t.variableDeclaration('const', [isRoutine]), body)
      })
    },
  },

  YieldExpression: {
    exit({node}) {
      rewrite.edits.push(() => {
        const args = [node.argument ?? t.buildUndefinedNode(), rewrite.site(node)]
        node.argument = node.delegate
          ? hook('delegating', ...args, t.identifier(IS_ROUTINE))
          : hook('yielding', ...args)
      })
    },
  },

  ThrowStatement: {
    exit({node}) {
      rewrite.edits.push(() => {
        node.argument = hook('throwing', node.argument, rewrite.site(node))
      })
    },
  },

  CatchClause: {
    exit({node}) {
      const {param} = node
      if (!t.isIdentifier(param)) return
      rewrite.edits.push(() => {
        const statement = t.expressionStatement(hook('caught', t.identifier(param.name)))
        node.body = withFirst(statement, node.body)
      })
    },
  },
})
