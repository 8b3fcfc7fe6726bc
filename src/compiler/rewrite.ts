import type {Visitor} from '@babel/traverse'
import type {CallExpression, Expression, Node, NumericLiteral} from '@babel/types'
import type {Span} from '../runtime/marker'
import {siteOf} from '../runtime/trace'
import {lineOf, t} from './babel'
import type {Declaration, Facts} from './build'
import {HOOKS} from './names'

/**
 * What the passes share while they look at one unit. They change nothing as they go, so that
 * Babel's scopes stay true. They queue edits instead, which run in order afterwards.
 */
export class Rewrite {
  readonly uses = new Set<string>()
  readonly declares: Declaration[] = []
  readonly edits: (() => void)[] = []
  /** These run after the plain code has been generated. */
  readonly guardEdits: (() => void)[] = []
  /** The counters of the loops that are in no function. */
  readonly loopCounters: string[] = []

  readonly facts: Facts

  /**
   * @param sourceStart Where the unit's source starts in the text that was parsed.
   * @param definition The function that the unit defines, if it is such a definition.
   */
  constructor(
    private readonly unitId: number,
    private readonly sourceStart: number,
    readonly name: string,
    readonly definition?: Node,
  ) {
    this.facts = {
      isRoutine: false,
      canFail: false,
      reads: [],
      optionalNames: [],
      ownProperties: [],
      changes: [],
    }
  }

  span({start, end}: Node): Span {
    return {from: start! - this.sourceStart, to: end! - this.sourceStart}
  }

  site(node: Node): NumericLiteral {
    return t.numericLiteral(siteOf(this.unitId, lineOf(node)))
  }
}

export type Pass = (rewrite: Rewrite) => Visitor

/** A call to a method of the engine's `Hooks`. */
export function hook(method: string, ...args: Expression[]): CallExpression {
  return t.callExpression(t.memberExpression(t.identifier(HOOKS), t.identifier(method)), args)
}
