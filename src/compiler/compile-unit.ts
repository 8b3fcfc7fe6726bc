import type {ExpressionStatement, File, Node, ObjectExpression, Statement} from '@babel/types'
import {generate, mergeVisitors, t, traverse} from './babel'
import type {Unit} from './build'
import {cellName, GUARD, HOOKS} from './names'
import {parse, stripTypes} from './parse'
import {cells} from './passes/cells'
import {declarations} from './passes/declarations'
import {facts} from './passes/facts'
import {guards, unitCounters} from './passes/guards'
import {addProbes} from './passes/probes'
import {renameReserved, strictness} from './passes/strictness'
import {tracing} from './passes/tracing'
import {hook, Rewrite} from './rewrite'
import {MEMBERS_CLOSE, MEMBERS_OPEN} from './split'
import {hasPosition} from './syntax-problem'

const PASSES = [strictness, facts, cells, declarations, tracing, guards]

interface Outline extends Pick<Unit, 'role' | 'name'> {
  key?: Node
  definition?: Node
  isRoutine?: boolean
  /** Gives the body of the unit's factory, once the passes are done. */
  finish(): Statement[]
}

/**
 * Positions in the errors that this throws count from the start of the source.
 * @param watchedLines If given, the code gets probes, and reports the values of these lines.
 */
export function compileUnit(
  {id, isMember, source}: Pick<Unit, 'id' | 'isMember' | 'source'>,
  watchedLines?: number[],
): Unit {
  // The `;` keeps a string that stands alone from being read as a directive.
  const [open, close] = isMember ? [MEMBERS_OPEN, MEMBERS_CLOSE] : [';', '']
  try {
    const file = parse(open + source + close)
    file.program.body = file.program.body.slice(-1)
    stripTypes(file)
    renameReserved(file, source)
    const probes = watchedLines && {parts: addProbes(file, id, watchedLines), watchedLines}
    const outline = isMember ? outlineMember(file.program.body[0]!) : outlineStatement(file)
    return {id, isMember, source, probes, ...compile(id, file, outline, open.length)}
  } catch (error) {
    if (hasPosition(error)) error.pos -= open.length
    throw error
  }
}

function compile(
  id: number,
  file: File,
  outline: Outline,
  sourceStart: number,
): Omit<Unit, 'id' | 'isMember' | 'source'> {
  const {role, name, key, definition, isRoutine = false, finish} = outline
  const rewrite = new Rewrite(id, sourceStart, name, definition)
  Object.assign(rewrite.facts, {isRoutine, key: key && rewrite.span(key)})
  traverse(file, mergeVisitors(PASSES.map((pass) => pass(rewrite))))
  const uses = [...rewrite.uses]
  const parameters = [HOOKS, GUARD, ...uses.map(cellName)].join(', ')

  function factoryAfter(edits: (() => void)[], ...prologue: Statement[]): string {
    for (const edit of edits) edit()
    const body = generate(t.file(t.program([...prologue, ...finish()])))
    return `(function (${parameters}) { 'use strict'; ${body}\n})`
  }

  const code = factoryAfter(rewrite.edits)
  const guardedCode = factoryAfter(rewrite.guardEdits, ...unitCounters(rewrite.loopCounters))
  return {role, name, facts: rewrite.facts, declares: rewrite.declares, uses, code, guardedCode}
}

function outlineStatement({program}: File): Outline {
  const [statement] = program.body
  if (!t.isFunctionDeclaration(statement))
    return {role: 'statement', name: '', finish: () => program.body}
  const {name} = statement.id!
  return {
    role: 'helper',
    name,
    isRoutine: statement.generator && !statement.async,
    finish() {
      const {params, body, generator, async} = statement
      const value = t.functionExpression(null, params, body, generator, async)
      const property = t.objectProperty(t.stringLiteral(name), value, true)
      return [t.returnStatement(t.objectExpression([property]))]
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
      finish: () => [t.expressionStatement(hook('define', object))],
    }
  }

  const {key} = member
  const name = t.isIdentifier(key) ? key.name : String('value' in key && key.value)
  const value = t.isObjectProperty(member) ? member.value : member
  const definition = t.isFunction(value) ? value : undefined
  return {
    role: definition ? 'function' : 'value',
    name,
    key,
    definition,
    isRoutine: definition?.generator && !definition.async,
    finish() {
      // As a plain key, `__proto__` would set the prototype instead of naming a value.
      if (name === '__proto__') Object.assign(member, {key: t.stringLiteral(name), computed: true})
      return [t.returnStatement(object)]
    },
  }
}
