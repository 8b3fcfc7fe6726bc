import type {Declaration} from './declarations'
import {shortened, type Help} from './help'
import type {Source, SyntaxNode} from './source'

/** Help for one of the program's own names, from its declaration and the comment above that. */
export function describe(declaration: Declaration): Help {
  const {name, kind, source, node} = declaration
  const owner = node.parent!
  const isParameter = owner.name === 'ParamList'
  const summary = isParameter ? 'A parameter.' : commentAbove(source, owner)
  return shortened({
    name,
    kind,
    usage: usageOf(declaration),
    summary,
    place: {file: source.name, line: source.lineAt(node.from).number, from: node.from},
  })
}

/** What follows the `=` or `:` after a name that is being declared. */
export function valueOf(node: SyntaxNode): SyntaxNode | undefined {
  const next = typeOf(node)?.nextSibling ?? node.nextSibling
  return (next?.name === 'Equals' || next?.name === ':' ? next.nextSibling : null) ?? undefined
}

function typeOf(node: SyntaxNode): SyntaxNode | undefined {
  const next = node.nextSibling?.name === 'Optional' ? node.nextSibling : node
  return next.nextSibling?.name === 'TypeAnnotation' ? next.nextSibling : undefined
}

function usageOf({name, source, node}: Declaration): string {
  const value = valueOf(node)
  const fn = value ?? node.parent!
  const parameters = fn.getChild('ParamList')
  if (parameters) {
    const list = source.read(parameters).replace(/^\(?\s*|,?\s*\)?$/g, '')
    return `${fn.getChild('Star') ? '*' : ''}${name}(${list})${source.read(typeOf(parameters))}`
  }
  const typed = name + source.read(typeOf(node))
  if (!value) return typed
  return `${typed}${node.parent!.name === 'Property' ? ':' : ' ='} ${source.read(value)}`
}

function commentAbove(source: Source, node: SyntaxNode): string {
  const comments = []
  let below = node
  for (let above = node.prevSibling; above?.name.endsWith('Comment'); above = above.prevSibling) {
    const isAdjacent = source.lineAt(below.from).number - source.lineAt(above.to).number <= 1
    const endsCode = source.text.slice(source.lineAt(above.from).from, above.from).trim() !== ''
    if (!isAdjacent || endsCode) break
    comments.unshift(source.read(above).replace(/^\/\/+|^\/\*+|\*+\/$|^\s*\*(?!\/)/gm, ''))
    below = above
  }
  return comments.join(' ')
}
