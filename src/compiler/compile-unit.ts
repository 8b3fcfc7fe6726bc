import type {ExpressionStatement, File, Node, ObjectExpression, Statement} from '@babel/types'
import {generate, mergeVisitors, parse, t, traverse} from './babel'
import type {Unit} from './build'
import {cellName, GUARD, HOOKS} from './names'
import {cells} from './passes/cells'
import {declarations} from './passes/declarations'
import {guards, unitCounters} from './passes/guards'
import {renameReserved, strictness} from './passes/strictness'
import {tracing} from './passes/tracing'
import {hook, Rewrite} from './rewrite'
import {MEMBERS_CLOSE, MEMBERS_OPEN, type Piece} from './split'
import {hasPosition} from './syntax-problem'

const PASSES = [strictness, cells, declarations, tracing, guards]

interface Outline extends Pick<Unit, 'role' | 'name'> {
  definition?: Node
  /** Makes the unit's one statement into the body of its factory, once the passes are done. */
  finish(statement: Statement): Statement
}

/** Positions in the errors that this throws count from the start of `code`. */
export function compileUnit(id: number, kind: Piece['kind'], code: string): Unit {
  // The `;` keeps a string that stands alone from being read as a directive.
  const [open, close] = kind === 'member' ? [MEMBERS_OPEN, MEMBERS_CLOSE] : [';', '']
  try {
    const file = parse(open + code + close)
    file.program.body = file.program.body.slice(-1)
    renameReserved(file, code)
    const statement = file.program.body[0]!
    return compile(id, file, kind === 'member' ? outlineMember(statement) : outline(statement))
  } catch (error) {
    if (hasPosition(error)) error.pos -= open.length
    throw error
  }
}

function compile(id: number, file: File, {role, name, definition, finish}: Outline): Unit {
  const rewrite = new Rewrite(id, definition)
  traverse(file, mergeVisitors(PASSES.map((pass) => pass(rewrite))))
  const uses = [...rewrite.uses]
  const parameters = [HOOKS, GUARD, ...uses.map(cellName)].join(', ')

  function factoryAfter(edits: (() => void)[], ...prologue: Statement[]): string {
    for (const edit of edits) edit()
    const body = generate(t.file(t.program([...prologue, finish(file.program.body[0]!)])))
    return `(function (${parameters}) { 'use strict'; ${body}\n})`
  }

  const code = factoryAfter(rewrite.edits)
  const guardedCode = factoryAfter(rewrite.guardEdits, ...unitCounters(rewrite.loopCounters))
  return {id, role, name, declares: rewrite.declares, uses, code, guardedCode}
}

function outline(statement: Statement): Outline {
  if (!t.isFunctionDeclaration(statement)) return {role: 'statement', name: '', finish: (s) => s}
  const {name} = statement.id!
  return {
    role: 'helper',
    name,
    finish() {
      const {params, body, generator, async} = statement
      const value = t.functionExpression(null, params, body, generator, async)
      const property = t.objectProperty(t.stringLiteral(name), value, true)
      return t.returnStatement(t.objectExpression([property]))
    },
  }
}

function outlineMember(statement: Statement): Outline {
  const object = (statement as ExpressionStatement).expression as ObjectExpression
  const member = object.properties[0]!
  const isPlain = t.isObjectProperty(member) || t.isObjectMethod(member, {kind: 'method'})
  if (!isPlain || member.computed) {
    // A spread, a getter or a computed key: only running it tells what it defines.
    return {
      role: 'statement',
      name: '',
      finish: () => t.expressionStatement(hook('define', object)),
    }
  }

  const {key} = member
  const name = t.isIdentifier(key) ? key.name : String('value' in key && key.value)
  const value = t.isObjectProperty(member) ? member.value : member
  const definition = t.isFunction(value) ? value : undefined
  return {
    role: definition ? 'function' : 'value',
    name,
    definition,
    finish() {
      // As a plain key, `__proto__` would set the prototype instead of naming a value.
      if (name === '__proto__') Object.assign(member, {key: t.stringLiteral(name), computed: true})
      return t.returnStatement(object)
    },
  }
}
