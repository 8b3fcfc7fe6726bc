import fc from 'fast-check'
import {expect, test} from 'vitest'
import {Compiler} from '../../src/compiler/compiler'

const START = `const base = 2 // a comment
define({
  one() { return 1 },
  /* between */ two: (x: number) => x + base,

  *three() { yield log(\`a
b\`) },
  'test one'() { assert(one(), is, 1) }
})
function helper() {}
define({four: 4, five: [5],})
`

const SCRAPS = [
  ..."{}(),`'/\n x1;",
  '//',
  '/*',
  '*/',
  '})',
  'define({',
  '},',
  'six() {},',
  '...base,',
  ': number',
  '<T,>',
  ' as any',
]

const compile = (compiler, text) => compiler.compile([{name: 'main.js', text}])

/** Ids differ from one compiler to the next, and so do the sites in the code. */
function withoutIds({build, problem}) {
  const plain = (code) => code.replace(/\b\d+(\d{7})\b/g, '$1')
  return (
    problem ??
    build.files[0].units.map(({role, name, uses, facts, code, guardedCode}, index) => {
      const {lines, columns} = build.files[0]
      return [
        role,
        name,
        uses,
        facts,
        plain(code),
        plain(guardedCode),
        lines[index],
        columns[index],
      ]
    })
  )
}

test('any series of edits compiles to what a fresh compiler makes of the last text', () => {
  const edit = fc.record({
    at: fc.nat(1000),
    remove: fc.constantFrom(0, 0, 0, 1, 2, 20),
    insert: fc.constantFrom('', ...SCRAPS),
    keepIfBroken: fc.constantFrom(false, false, true),
  })
  fc.assert(
    fc.property(fc.array(edit, {minLength: 5, maxLength: 15}), (edits) => {
      const compiler = new Compiler()
      let text = START
      compile(compiler, text)
      for (const {at, remove, insert, keepIfBroken} of edits) {
        const from = at % (text.length + 1)
        const next = text.slice(0, from) + insert + text.slice(from + remove)
        const fresh = compile(new Compiler(), next)
        expect(withoutIds(compile(compiler, next))).toEqual(withoutIds(fresh))
        if (fresh.build || keepIfBroken) text = next
      }
    }),
    {seed: 1, numRuns: 100},
  )
})

test.each([
  ['inside one definition', 'return 1', 'return\n 2', ['one']],
  ['that adds a definition', 'one() {', 'zero() {}, one() {', ['zero']],
  ['to a comment', 'a comment', 'one\n// more', []],
  ['to the top level', 'base = 2', 'base = 3', ['']],
])('an edit %s compiles nothing else again', (_, before, after, names) => {
  const compiler = new Compiler()
  const old = compile(compiler, START).build.files[0].units
  const {units} = compile(compiler, START.replace(before, after)).build.files[0]
  expect(units.filter((unit) => !old.includes(unit)).map(({name}) => name)).toEqual(names)
})
