import {restOfString, tokenAt, type Token} from './tokens'

/** A list that has been opened and not yet closed. */
interface Open {
  readonly outer?: Open
  readonly column: number
  readonly isQuoted: boolean
  /** How many of its items have begun. */
  readonly count: number
  /** Its first item, if that is a symbol. */
  readonly head?: string
  /** Where a further line of it starts. */
  readonly indent: number
}

/** Forms whose further lines are a body, and so go in by one step. */
const WITH_BODY = 'begin cond def defn deftest fn lambda let loop match set try'.split(' ')
export const SPECIAL_FORMS = [...WITH_BODY, 'and', 'assert', 'if', 'or', 'quote']
const STEP = 2

export type Role = Token['kind'] | 'form' | 'definition'

/** Follows a text from token to token, for its colours and its indentation. */
export class Nesting {
  private open?: Open
  private isInString = false
  private isAfterQuote = false

  /** Of a line that starts here. Nothing inside a string, where spaces are part of the value. */
  get indent(): number | undefined {
    return this.isInString ? undefined : (this.open?.indent ?? 0)
  }

  copy(): Nesting {
    return Object.assign(new Nesting(), this)
  }

  /** Takes the token at `at`, which is shown in `column`. */
  read(line: string, at: number, column: number): {role: Role; to: number} {
    const wasInString = this.isInString
    const {kind, to, isCutOff = false} = wasInString ? restOfString(line, at) : tokenAt(line, at)
    this.isInString = isCutOff
    if (wasInString || kind === 'space' || kind === 'comment') return {role: kind, to}

    const {isAfterQuote} = this
    const symbol = kind === 'symbol' && !isAfterQuote ? line.slice(at, to) : undefined
    const role = symbol === undefined ? kind : this.roleOf(symbol)
    this.isAfterQuote = kind === 'quote'
    if (kind === 'close') this.open = this.open?.outer
    else if (this.open && !isAfterQuote) this.open = withItem(this.open, symbol, column)
    if (kind === 'open') {
      const isQuoted = isAfterQuote || this.open?.isQuoted === true
      this.open = {outer: this.open, column, isQuoted, count: 0, indent: column + 1}
    }
    return {role, to}
  }

  private roleOf(symbol: string): Role {
    const {count, head} = this.open ?? {}
    if (count === 0 && SPECIAL_FORMS.includes(symbol)) return 'form'
    return count === 1 && (head === 'defn' || head === 'def') ? 'definition' : 'symbol'
  }
}

/** Data lines up under its first item, and a call under its first argument. */
function withItem(open: Open, symbol: string | undefined, column: number): Open {
  const count = open.count + 1
  const head = count === 1 ? symbol : open.head
  const hasBody = head !== undefined && WITH_BODY.includes(head)
  const isCall = head !== undefined && !hasBody && !open.isQuoted
  let {indent} = open
  if (count === 1 && (hasBody || isCall)) indent = open.column + STEP
  if (count === 2 && isCall) indent = column
  return {...open, count, head, indent}
}
