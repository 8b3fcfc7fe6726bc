import fc from 'fast-check'
import {expect, test} from 'vitest'
import {Compiler} from '../../src/compiler/compiler'
import {withFix} from '../support/advice'
import {program} from '../bench/program.mjs'

const PROGRAM = program(30)

function explained(text) {
  const {problem, explain} = new Compiler().compile([{name: 'main.js', text}])
  return explain?.() ?? problem
}

const lineAt = (offset) => PROGRAM.slice(0, offset).split('\n').length
const without = (at) => PROGRAM.slice(0, at) + PROGRAM.slice(at + 1)

test('whichever closing brace is lost, the one that it belonged to is pointed out', () => {
  const open = []
  for (const {0: brace, index} of PROGRAM.matchAll(/(?<!\$)\{$|(?<=^ *)\}/gm)) {
    if (brace === '{') open.push(index)
    else expect(explained(without(index)).location.line).toBe(lineAt(open.pop()))
  }
})

test('whichever comma between two definitions is lost, the fix puts it back', () => {
  for (const {index} of PROGRAM.matchAll(/(?<=^ {2}\}),\n\n/gm)) {
    expect(withFix(without(index), explained(without(index)).fix)).toBe(PROGRAM)
  }
})

test('any damage is explained with a place in the text, and a fix that fits it', () => {
  const scrap = fc.constantFrom(
    ..."{}()[],;=*“’\u200b`'",
    '',
    'yield ',
    'await ',
    'const ',
    'function ',
  )
  const damage = fc.tuple(fc.nat(PROGRAM.length), fc.constantFrom(0, 1, 9, 999), scrap)
  fc.assert(
    fc.property(fc.array(damage, {minLength: 1, maxLength: 3}), (edits) => {
      const text = edits.reduce(
        (before, [at, lost, added]) => before.slice(0, at) + added + before.slice(at + lost),
        PROGRAM,
      )
      const problem = explained(text)
      fc.pre(problem !== undefined)
      const {line, column} = problem.location
      expect(text.split('\n')[line - 1].startsWith(problem.excerpt.marked, column)).toBe(true)
      if (problem.fix) expect(withFix(text, problem.fix)).not.toBe(text)
    }),
    {seed: 1, numRuns: 1000},
  )
})
