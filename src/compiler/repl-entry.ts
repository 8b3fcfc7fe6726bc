import type {BlockStatement, FunctionDeclaration, Node, Statement} from '@babel/types'
import type {Problem} from '../runtime/problem'
import {REPL_UNIT} from '../runtime/trace'
import {t} from './babel'
import type {ReplEntry} from './build'
import {compileUnit} from './compile-unit'
import {parse} from './parse'
import {hasPosition, syntaxProblem} from './syntax-problem'

export type EntryCompilation =
  | {entry: ReplEntry}
  /** With `isUnfinished`, further lines could make it whole. */
  | {problem: Problem; isUnfinished: boolean}

const OPENING = 'function* entry() {'

/** Makes what is typed into a REPL the body of a routine, which gives the value of its last statement. */
export function compileEntry(source: string): EntryCompilation {
  try {
    const {body, declares} = rewritten(isObjectLiteral(source) ? `(${source}\n)` : source)
    const unit = compileUnit({id: REPL_UNIT, isMember: true, source: `*entry() {${body}\n}`})
    return {entry: {unit, body, declares}}
  } catch (error) {
    const isAtEnd = hasPosition(error) && error.pos >= OPENING.length + source.length
    const isUnfinished = isAtEnd
      ? !closesTooMuch(source)
      : /Unterminated (template|comment)/.test(String(error)) || isStartOfObject(source)
    if (hasPosition(error))
      error.pos = Math.min(source.length, Math.max(0, error.pos - OPENING.length))
    const {message, hint, excerpt} = syntaxProblem(error, {name: 'The entry', text: source})
    return {
      problem: {message: isUnfinished ? 'The entry is not finished.' : message, hint, excerpt},
      isUnfinished,
    }
  }
}

function blockOf(text: string): BlockStatement {
  const [routine, stray] = parse(`${OPENING}${text}\n}`).program.body
  if (stray) throw Object.assign(new SyntaxError('Unexpected token'), {pos: routine!.end! - 1})
  return (routine as FunctionDeclaration).body
}

function isObjectLiteral(source: string): boolean {
  return /^\s*\{/.test(source) && parses(`${OPENING}(${source}\n)}`)
}

/** As a block, `{a: 1, b: 2,` has its mistake in the middle. */
function isStartOfObject(source: string): boolean {
  try {
    if (/^\s*\{/.test(source)) parse(`${OPENING}(${source}`)
    return false
  } catch (error) {
    return hasPosition(error) && error.pos > OPENING.length + source.length
  }
}

function closesTooMuch(source: string): boolean {
  return parses(`${OPENING}{${source}\n}`)
}

function parses(text: string): boolean {
  try {
    parse(text)
    return true
  } catch {
    return false
  }
}

/** Declarations become assignments, so that their variables outlast the entry. */
function rewritten(text: string): {body: string; declares: string[]} {
  const {body, directives} = blockOf(text)
  const statements = body.filter((statement) => !t.isEmptyStatement(statement))
  const between = (from: number, to: number) =>
    text.slice(from - OPENING.length, to - OPENING.length)
  const textOf = (node: Node) => between(node.start!, node.end!)
  const declares: string[] = []

  function expressionOf(statement: Statement): string | undefined {
    if (t.isExpressionStatement(statement)) return textOf(statement.expression)
    if (t.isFunctionDeclaration(statement) || t.isClassDeclaration(statement)) {
      declares.push(statement.id!.name)
      return `${statement.id!.name} = ${textOf(statement)}`
    }
    if (!t.isVariableDeclaration(statement)) return undefined
    const assignments = statement.declarations.map(({id, init}) => {
      declares.push(...Object.keys(t.getBindingIdentifiers(id)))
      const type = 'typeAnnotation' in id ? id.typeAnnotation : undefined
      const value = init && (init.extra?.parenthesized ? `(${textOf(init)})` : textOf(init))
      return `${between(id.start!, type?.start ?? id.end!)} = ${value ?? 'undefined'}`
    })
    return assignments.join(', ')
  }

  const lines = statements.map((statement, index) => {
    const expression = expressionOf(statement)
    if (expression === undefined) return textOf(statement)
    return `${index === statements.length - 1 ? 'return' : 'void'} (${expression});`
  })
  // To the parser, a text that stands alone is a directive.
  if (lines.length === 0 && directives.length > 0)
    lines.push(`return ${textOf(directives.at(-1)!)}`)
  return {body: lines.join('\n'), declares}
}
