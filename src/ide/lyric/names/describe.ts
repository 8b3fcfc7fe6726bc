import {reference} from '../../../lyric/reference'
import {shortened, type Help} from '../../editor/help/names/help'
import {headOf, type Form} from '../forms'
import type {Declaration, Source} from './source'

export const builtIns = Object.values(reference)
  .flat()
  .map(({name, entry: {usage, summary, example, gives}}): Help => ({
    name,
    kind: 'built-in',
    usage,
    detail: usage.slice(name.length + 1, -1),
    summary,
    example: gives === undefined ? example : `${example}\n# ${gives}`,
  }))

/** Help for one of the program's own names, from its doc string or the comment above it. */
export function describe({name, kind, source, symbol}: Declaration): Help {
  const owner = symbol.parent!
  const textOf = (form: Form) => source.text.slice(form.from, form.to)
  const place = {
    file: source.name,
    line: source.lines.lineAt(symbol.from).number,
    from: symbol.from,
  }
  const head = owner.items[1] === symbol ? headOf(owner) : undefined
  if (head === 'def')
    return shortened({
      name,
      kind,
      place,
      usage: textOf(owner),
      summary: commentAbove(source, owner),
    })
  if (head !== 'defn') return {name, kind, place, usage: name}

  const [, , third, fourth, fifth] = owner.items
  const [parameters, doc] = third?.kind === 'string' ? [fourth, third] : [third, fifth && fourth]
  const detail = (parameters?.items ?? []).map((item) => ` ${textOf(item)}`).join('')
  const summary = doc?.kind === 'string' ? unquoted(textOf(doc)) : commentAbove(source, owner)
  return shortened({name, kind, place, usage: `(${name}${detail})`, detail, summary})
}

function unquoted(written: string): string {
  return written
    .slice(1, -1)
    .replace(/\\(["\\])|\\[ntr]/g, (_, character?: string) => character ?? ' ')
}

function commentAbove({lines}: Source, {from}: Form): string {
  const own = lines.lineAt(from)
  if (own.text.slice(0, from - own.from).trim() !== '') return ''
  const comments: string[] = []
  for (let number = own.number - 1; number > 0; number--) {
    const comment = /^\s*#+(?!!)(.*)/.exec(lines.line(number).text)
    if (!comment) break
    comments.unshift(comment[1]!)
  }
  return comments.join(' ')
}
