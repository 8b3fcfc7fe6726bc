import {tokenAt, type Token} from './tokens'

/** A form as it is written. */
export interface Form {
  kind: Token['kind'] | 'list'
  from: number
  to: number
  /** Set for a symbol or a keyword. */
  word?: string
  /** Those of a list, or the one after a quote. */
  items: Form[]
  parent?: Form
}

/** The whole text, as a list of its top-level forms. */
export function formsOf(text: string): Form {
  return read(text, false) ?? read(text, true)!
}

/**
 * Gives nothing if a bracket is left open, unless `isMending`. Then a bracket at the start of a
 * line begins a top-level form, so that one which is half typed does not swallow the rest.
 */
function read(text: string, isMending: boolean): Form | undefined {
  const top: Form = {kind: 'list', from: 0, to: text.length, items: []}
  let open = top

  function close(to: number): void {
    do {
      open.to = to
      open = open.parent!
    } while (open.kind === 'quote')
  }

  for (let from = 0, to = 0; from < text.length; from = to) {
    const token = tokenAt(text, from)
    const {kind} = token
    to = token.to
    if (kind === 'space' || kind === 'comment') continue
    if (kind === 'close') {
      if (open.kind === 'quote') close(from)
      if (open !== top) close(to)
      continue
    }
    if (isMending && kind === 'open' && text[from - 1] === '\n')
      while (open !== top) close(from - 1)
    const word = kind === 'symbol' || kind === 'keyword' ? text.slice(from, to) : undefined
    open = {kind: kind === 'open' ? 'list' : kind, from, to, word, items: [], parent: open}
    open.parent!.items.push(open)
    if (kind !== 'open' && kind !== 'quote') close(to)
  }
  if (open !== top && !isMending) return undefined
  while (open !== top) close(text.length)
  return top
}

/** The forms that touch `at`, from the outermost in. Of two that meet there, a word wins. */
export function formsAt(top: Form, at: number): Form[] {
  const path: Form[] = []
  for (let outer: Form | undefined = top; outer;) {
    const touching: Form[] = outer.items.filter(({from, to}) => from <= at && at <= to)
    outer = touching.find(({word}) => word) ?? touching[0]
    if (outer) path.push(outer)
  }
  return path
}

/** The top-level form that `at` is in, or else the last that ends on its line, or the next there. */
export function topFormAt(text: string, at: number): Form | undefined {
  const {items} = formsOf(text)
  const isOnOneLine = (from: number, to: number) => !text.slice(from, to).includes('\n')
  const before = items.findLast(({from}) => from <= at)
  if (before && isOnOneLine(before.to, at)) return before
  const after = items.find(({from}) => from > at)
  return after && isOnOneLine(at, after.from) ? after : undefined
}

export function headOf({kind, items}: Form): string | undefined {
  return kind === 'list' ? items[0]?.word : undefined
}
