import {packages} from '@babel/standalone'
import type {NodePath, Visitor} from '@babel/traverse'
import type {BlockStatement, File, Node, Statement} from '@babel/types'

export const t = packages.types

export function traverse(file: File, visitor: Visitor): void {
  packages.traverse.default(file, visitor)
}

export function mergeVisitors(visitors: Visitor[]): Visitor {
  return packages.traverse.visitors.merge(visitors)
}

export function generate(file: File): string {
  return packages.generator.default(file, {retainLines: true, compact: false}).code
}

/** Puts `node` where `path` is, without the scope bookkeeping of Babel's `replaceWith`. */
export function replace(path: NodePath, node: Node): void {
  node.loc ??= path.node.loc
  Reflect.set(path.container!, path.key!, node)
}

/** A new block that runs `first` and then `body`. Edit the statements of `body` before this. */
export function withFirst(first: Statement, body: Statement): BlockStatement {
  if (!t.isBlockStatement(body)) return t.blockStatement([first, body])
  return {...body, body: [first, ...body.body]}
}

export function lineOf(node: Node): number {
  return node.loc?.start.line ?? 1
}
