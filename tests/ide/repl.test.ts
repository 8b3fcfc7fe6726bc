import {expect, test} from 'vitest'
import {compileEntry} from '../../src/compiler/repl-entry'
import {isComplete} from '../../src/ide/repl/is-complete'

const WHOLE = [
  '',
  '1 + 2 // sum',
  'yield send(yield self(), {a: 1})',
  '{a: 1, b: [2]}',
  '{a, b() { return 1 }}',
  'const n: number = 1',
  'function* f() {\n  yield wait(1)\n}',
  "'(' + `${1}{` + /[(]/",
  '1 /* ( */',
  'yield',
  'yield* f()',
  'for (;;) {}',
]
const MISTAKEN = ['1 +* 2', '1 }', "'open", 'f(1))', 'a b']
const CUT_OFF = [
  'f(1,',
  '[1, // one',
  '`a',
  'if (a) {',
  '1 +',
  'a.',
  '/* a',
  '{a: 1, b: 2,',
  'x =>\n',
]

test.for([...WHOLE, ...MISTAKEN, ...CUT_OFF])(
  'Enter waits for more of %j only if the compiler would',
  (source) => {
    const isCutOff = CUT_OFF.includes(source)
    expect([!isComplete(source), compileEntry(source).isUnfinished ?? false]).toEqual([
      isCutOff,
      isCutOff,
    ])
  },
)
