import {expect, test} from 'vitest'
import {check, failureOf} from '../support/engine'

test.each([
  ['define({\n  a: 1 2\n})', 2, 'SyntaxError: Unexpected token, expected ","'],
  ['define({\n  a: "open\n})', 2, 'This text has no closing " on its line.'],
  ['\nconst a =\n\n\n', 2, 'SyntaxError: Unexpected token'],
  ['let a\nlet a', 2, "SyntaxError: Identifier 'a' has already been declared"],
  ['define({\n  run() {\n    yield log(1)\n  }\n})', 3, 'yield works only in a routine.'],
  ['define({\n  run() {\n    yield (1)\n  }\n})', 3, 'yield works only in a routine.'],
  ['\nimport x from "x"', 2, 'Verse programs have no import or export.'],
  ['define({\n  a() {\n    import("x")\n  }\n})', 3, 'Verse programs have no import or export.'],
  ['1\n{\n  with (Math) {}\n}', 3, 'Verse does not have the with statement.'],
  ['const a = 1\n\na = 2', 3, 'TypeError: a is a constant, so it cannot be given a new value'],
  ['\nlate + 1\nconst late = 1', 2, 'ReferenceError: late is used before it has a value'],
  ['define({\n  a: b,\n  b: a,\n})', 3, 'ReferenceError: a is used in its own definition'],
  ['\ndefine(3)', 2, 'define needs an object, but got the number 3.'],
])('%j does not load, at line %i', async (source, line, message) => {
  expect(await check(source)).toMatchObject({
    verdict: 'broken',
    problem: {message, location: {line}},
  })
})

test('code that only strict mode rejects is reported at its definition', async () => {
  const {problem} = await check('define({\n  a: 1,\n  b: function (x, x) {},\n})')
  expect(problem).toMatchObject({message: expect.stringMatching(/Duplicate/), location: {line: 3}})
})

test('a source past the size limit is refused by name', async () => {
  const {problem} = await check(`// ${'é'.repeat(2_600_000)}`)
  expect(problem.message).toBe('The code takes 5.3 MB, and the limit is 5 MB.')
})

test('nesting that is too deep to parse is a message, not a crash', async () => {
  const {problem} = await check('['.repeat(100_000))
  expect(problem.message).toBe('main.js is nested too deeply to be read.')
})

test.each([
  ['five()', 'TypeError: five is not a function: it is the number 5'],
  ['five.nothing()', 'TypeError: five.nothing is not a function'],
  ['for (const x of five);', 'TypeError: five is not iterable'],
  ['new five()', 'TypeError: five is not a constructor'],
  ['f().nothing()', 'TypeError: f(...).nothing is not a function'],
  ['this.nothing()', 'TypeError: this.nothing is not a function'],
  ['const {a} = none', "TypeError: Cannot destructure property 'a' of 'none' as it is null."],
  ['missing(1)', 'ReferenceError: missing is not defined'],
])("the message for %s has only the user's names", async (code, message) => {
  expect((await failureOf(code, 'five: 5, none: null, f: () => 1')).message).toBe(message)
})

test.each([
  ['a chain of calls', '[1]\n  .map((x) => x)\n  .nothing()', 3],
  ['a template that spans lines', 'const t = `a\n${1}\nb`\nmissing', 4],
  ['an argument on its own line', 'String(\n  1,\n  missing,\n)', 3],
  ['a comment that spans lines', '/* a\n b */\n// c\nmissing()', 4],
  ['an arrow with its body below', 'const f = () =>\n  missing\nf()', 2],
  ['a loop with no braces', 'for (;;)\n  if (true)\n    missing', 3],
  ['a thrown string', '\nthrow "oops"', 2],
])('lines stay right after %s', async (_, body, line) => {
  expect((await failureOf(body)).location).toMatchObject({file: 'main.js', line})
})
