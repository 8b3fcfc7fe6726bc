import {Text} from '@codemirror/state'
import type {Cursor} from '../../editor/help/cursor'
import {formsOf, headOf, type Form} from '../forms'

export interface Declaration {
  name: string
  kind: 'local' | 'definition'
  source: Source
  symbol: Form
}

interface Scope {
  declared: Map<string, Declaration>
  outer?: Scope
}

/** One text of one Lyric file, with the scope of each form in it. */
export class Source {
  readonly top: Form
  readonly lines: Text
  readonly definitions = new Map<string, Declaration>()
  /** The symbols that are code. Those in quoted data are not. */
  readonly symbols: Form[] = []
  /** The symbols that bind a name. */
  readonly binders = new Set<Form>()

  /** For a list, the scope that holds at its end. */
  private readonly scopes = new Map<Form, Scope>()

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    this.top = formsOf(text)
    this.lines = Text.of(text.split('\n'))
    this.visitAll(this.top.items, {declared: this.definitions})
  }

  /** The nearest come first. */
  localsAt(form: Form | undefined): Declaration[] {
    const locals: Declaration[] = []
    for (let scope = form && this.scopes.get(form); scope?.outer; scope = scope.outer)
      locals.push(...scope.declared.values())
    return locals
  }

  private visitAll(forms: Form[], scope: Scope): void {
    for (const form of forms) this.visit(form, scope)
  }

  private visit(form: Form, scope: Scope): void {
    this.scopes.set(form, scope)
    if (form.kind === 'symbol') this.symbols.push(form)
    if (form.kind !== 'list') return
    const [first, second, ...rest] = form.items
    if (first) this.visit(first, scope)
    if (!second) return

    const head = headOf(form)
    const isLocal = this.localsAt(form).some(({name}) => name === head)
    switch (isLocal ? undefined : head) {
      case 'quote':
        return
      case 'def':
        this.bind(second, scope)
        return this.visitAll(rest, scope)
      case 'defn':
        this.bind(second, scope)
        return this.visitBody(form, rest.slice(rest[0]?.kind === 'string' ? 1 : 0), scope)
      case 'fn':
      case 'lambda':
        return this.visitBody(form, [second, ...rest], scope)
      case 'deftest':
        return this.visitAll(rest, this.enter(form, scope))
      case 'let': {
        const inner = this.enter(form, scope)
        for (const {items} of second.items) {
          if (items[0]) this.bind(items[0], inner)
          this.visitAll(items.slice(1), scope)
        }
        return this.visitAll(rest, inner)
      }
      case 'match':
        this.visit(second, scope)
        return rest.forEach((clause) => this.visitBody(clause, clause.items, scope))
      default:
        return this.visitAll([second, ...rest], scope)
    }
  }

  private visitBody(owner: Form, [pattern, ...body]: Form[], outer: Scope): void {
    const scope = this.enter(owner, outer)
    if (pattern) this.bind(pattern, scope)
    this.visitAll(body, scope)
  }

  private enter(owner: Form, outer: Scope): Scope {
    const scope = {declared: new Map(), outer}
    this.scopes.set(owner, scope)
    return scope
  }

  private bind(pattern: Form, scope: Scope): void {
    if (pattern.kind === 'list') for (const item of pattern.items) this.bind(item, scope)
    if (pattern.kind !== 'symbol') return
    const name = pattern.word!
    this.visit(pattern, scope)
    this.binders.add(pattern)
    if (name === '_' || scope.declared.has(name)) return
    const kind = scope.outer ? 'local' : 'definition'
    scope.declared.set(name, {name, kind, source: this, symbol: pattern})
  }
}

let latest: Source[] = []

/** @param files Only those in Lyric. */
export function sourcesOf(files: Cursor['files']): Source[] {
  return (latest = files.map(
    ({name, text}) =>
      latest.find((known) => known.name === name && known.text === text) ?? new Source(name, text),
  ))
}
