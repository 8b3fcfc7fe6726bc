import {expect, test} from 'vitest'
import {check, NOON, show, typist} from '../support/engine'

const lines = async (source) => {
  const {problem, preview} = await check(source)
  return (problem ?? preview.problem)?.message ?? preview.lines
}

test('a definition is visible before its place, in values, and across define calls', async () => {
  expect(
    await lines(`
      const early = double(side)
      define({area: side * side, displayText: () => [early, area]})
      define({side: 3, double: (n) => n * 2})`),
  ).toEqual(['[6, 9]'])
})

test('ordinary code is local to its file, and definitions are shared', async () => {
  expect(
    await lines({
      'a.js': 'const own = "a", secret = 1; define({fromA: () => own})',
      'b.js': 'const own = "b"; define({displayText: () => [fromA(), own, typeof secret]})',
    }),
  ).toEqual(['["a", "b", "undefined"]'])
})

test.each(
  'count form name close process Object Array Math JSON Error eval package define toString constructor __proto__ simulate'.split(
    ' ',
  ),
)('a definition named %s wins in the program and changes nothing else', async (name) => {
  const report = await check(`define({
    ${name}: () => 7,
    'test it'() { assert(${name}(), is, 7); assert(range(1, 2), equals, [1, 2]) },
  })`)
  expect(report).toMatchObject({verdict: 'passed', total: 1})
})

test('a definition can wrap the built-in whose name it takes', async () => {
  expect(await show('count("abc")', 'count: ((old) => (x) => old(x) + 1)(count)')).toBe('4')
})

test('assigning to an undeclared name makes a program-wide variable', async () => {
  const definitions = 'fill() { for (__ of range(1, 3)) last = __ }'
  expect(await show('[fill(), last, globalThis.last]', definitions)).toBe('[undefined, 3, 3]')
  expect(globalThis).not.toHaveProperty('last')
})

test('spreads, computed keys and a define inside other code all define', async () => {
  expect(
    await lines(`
      define({...{a: 1, c: 0}, ['b']: 2, c: 3, displayText: () => [a, b, c, d]})
      if (true) define({d: 4})`),
  ).toEqual(['[1, 2, 3, 4]'])
})

test('a definition finds the others on this', async () => {
  expect(await show('this.seven() + 1', 'seven: () => 7')).toBe('8')
})

test('a deleted definition, and a variable that it set, are gone at once', async () => {
  const type = typist()
  await type('define({gone() { left = 1 }, displayText: () => gone()})')
  const {preview} = await type('define({displayText: () => [typeof gone, typeof left]})')
  expect(preview.lines).toEqual(['["undefined", "undefined"]'])
})

test('a name defined twice gets a warning, and the later one wins', async () => {
  const report = await check('define({\n  a: 1,\n  a: 2,\n  displayText: () => a,\n})')
  expect(report).toMatchObject({verdict: 'passed', preview: {lines: ['2']}})
  expect(report.warnings).toMatchObject([
    {
      message: '"a" is defined twice. This one wins over the one on line 2.',
      location: {file: 'main.js', line: 3},
    },
  ])
})

test("the host's globals are not a program's", async () => {
  expect(await show('[typeof process, typeof fetch, typeof globalThis.setTimeout]')).toBe(
    '["undefined", "undefined", "undefined"]',
  )
})

test('Date answers from the clock that was handed in, and is otherwise a Date', async () => {
  expect(await show('[Date.now(), +new Date(), +new Date(5), new Date() instanceof Date]')).toBe(
    `[${NOON}, ${NOON}, 5, true]`,
  )
})

test('an error in displayText shows in its place and leaves the verdict alone', async () => {
  const {verdict, preview} = await check('define({\n  displayText() {\n    null.x\n  }\n})')
  expect(verdict).toBe('passed')
  expect(preview).toMatchObject({lines: [], problem: {location: {line: 3}}})
})
