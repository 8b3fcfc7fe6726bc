import {describe, expect, test} from 'vitest'
import {firstProblem, marking, withFix} from '../support/advice'
import {check, failureOf, run} from '../support/engine'

const defining = (members) => `define({\n  ${members.replaceAll('\n', '\n  ')}\n})\n`
const STATE = 'getStateType: () => isArray,\n'

describe('a mistake with one way to mend it', () => {
  test.each([
    ['a() {«}»\nb() {}', /comma is missing.*before b/, 'a() {},\nb() {}'],
    ["a() {«}» // note\n\n'b c'() {}", /comma is missing/, "a() {}, // note\n\n'b c'() {}"],
    ['a: «1»\n*run() {}', /comma is missing.*before run/, 'a: 1,\n*run() {}'],
    ["a: String('it«'»s')", /apostrophe/, "a: String('it\\'s')"],
    ['*run() { «yeild» log(1) }', /Did you mean yield/, '*run() { yield log(1) }'],
    ['«displaytext»() {}', /capitals count/, 'displayText() {}'],
    ['*run() { «print»(1) }', /yield log/, '*run() { yield log(1) }'],
    ['a() {}«;»', /not semicolons/, 'a() {},'],
    ['«function» a() {}', /without the word function/, 'a() {}'],
    ['a: 1,\n«function»* run() {}', /without the word function/, 'a: 1,\n*run() {}'],
    ['«const a =» () => 1', /colon, not with const/, 'a: () => 1'],
    ['«a =» 1', /colon, not with =/, 'a: 1'],
    ['a: [1, 2«)»', /\[ is closed by \]/, 'a: [1, 2]'],
    [
      'run() {\n  if (true) {\n    «yield» log(1)\n  }\n}',
      /only in a routine/,
      '*run() {\n  if (true) {\n    yield log(1)\n  }\n}',
    ],
    [
      'run: function () { «yield»* a() },\n*a() {}',
      /only in a routine/,
      'run: function* () { yield* a() },\n*a() {}',
    ],
    ['async run() { «yield» log(1) }', /only in a routine/, '*run() { yield log(1) }'],
    ['*run() { «await» wait(1) }', /yield, not await/, '*run() { yield wait(1) }'],
    ['run() { «await» wait(1) }', /yield, not await/, '*run() { yield wait(1) }'],
    ['async run() { await «wait»(1) }', /await does not wait/, '*run() { yield wait(1) }'],
    ['*run() { «log»(1) }', /until it is yielded/, '*run() { yield log(1) }'],
    ['run() { «log»(1) }', /until it is yielded/, '*run() { yield log(1) }'],
    ['*run() { «a»() },\n*a() {}', /a is a routine/, '*run() { yield a() },\n*a() {}'],
    [
      "*run() { if («waitForChar»() === 'y'); }",
      /until it is yielded/,
      "*run() { if ((yield waitForChar()) === 'y'); }",
    ],
    [
      "*run() { const n = «waitForInput»(); yield log('Hi ' + n) }",
      /until it is yielded/,
      "*run() { const n = yield waitForInput(); yield log('Hi ' + n) }",
    ],
    ["*run() { «alert»('Hi') }", /no pop-ups/, "*run() { yield output('Hi') }"],
    [
      "*run() { const n = «prompt»('Who?') }",
      /no pop-ups/,
      "*run() { const n = yield waitForInput('Who?') }",
    ],
    [
      'greet: 1,\ndisplayText: () => «grete»',
      /Did you mean greet\?/,
      'greet: 1,\ndisplayText: () => greet',
    ],
    [
      '*run() { yield «waitforchar»() }',
      /Did you mean waitForChar\?/,
      '*run() { yield waitForChar() }',
    ],
    ['f: (score) => «scor» + 1', /Did you mean score\?/, 'f: (score) => score + 1'],
    [
      "'test a'() { assert([1], «is», [1]) }",
      /use equals/,
      "'test a'() { assert([1], equals, [1]) }",
    ],
    [
      `${STATE}reducer: (state) => state.«sort»()`,
      /changed in place/,
      `${STATE}reducer: (state) => state.toSorted()`,
    ],
    ['«testAddsUp»() { assert(1) }', /is not a test/, "'test adds up'() { assert(1) }"],
    ["«'Test one'»() { assert(1) }", /is not a test/, "'test one'() { assert(1) }"],
    ['a: «“»it’s”,\nb: [‘x’, "“kept”"]', /curly quote/, `a: "it’s",\nb: ['x', "“kept”"]`],
    ["a: 'x«’»,", /curly quote/, "a: 'x',"],
    [
      "a:«\u200b» 1,\nb:\u2060 '\u200b'",
      /invisible character here \(U\+200B\)/,
      "a: 1,\nb: '\u200b'",
    ],
    ['a: 1,\nb: () => «a\u200d»', /invisible character/, 'a: 1,\nb: () => a'],
    ['a: 2 «–» 1', /only looks like/, 'a: 2 - 1'],
  ])('%j', async (template, words, mended) => {
    const {source, location, excerpt} = marking(defining(template))
    const problem = await firstProblem(source)
    expect(`${problem.message} ${problem.hint}`).toMatch(words)
    expect(problem).toMatchObject({location, excerpt})
    expect(withFix(source, problem.fix)).toBe(defining(mended))
    expect(await firstProblem(defining(mended))).toBeUndefined()
  })
})

describe('a mistake that needs thought', () => {
  test.each([
    ['a() {\n  if (1) «{»\n    a()\n},\nb() {},', /\{ is never closed/],
    ['a() «{»\n  if (1 &&\n    2) {\n  }\n\nb() {\n},', /\{ is never closed/],
    ['*run() {\n  yield log«(»String(1)\n  yield log(2)\n},', /\( is never closed/],
    ['a: «[»1, 2,\nb: 3,', /\[ is never closed/],
    ['a() {\n  String(1)«)»\n},', /\) has nothing to close/],
    ['a() {\n  a()\n  «}»\n},\nb: 1,', /\} has nothing to close/],
    ["*run() { yield log('>' + «yield» waitForChar()) }", /needs brackets/],
    ['*run() { [1].forEach((n) => «log»(n)) }', /for \(const item of list\)/],
    ['«class» A {}', /above define/],
    ['*run() {\n  [1].forEach((n) => {\n    «yield» log(n)\n  })\n}', /for \(const item of list\)/],
    ['*run() { [1].forEach((n) => «yield» log(n)) }', /for \(const item of list\)/],
    ['displayText() { «yield» log(1) }', /Move this into \*run/],
    ['f() { «log»(1) }', /console\.log/],
    ["*a() { assert(1) },\n'test a'() { «a»() }", /simulate\(a\)/],
    ['*run() { «setTimeout»(run, 1000) }', /yield wait\(1\)/],
    ['displayText: () => «document».title', /no DOM/],
    ['displayText: () => «navigator».language', /no DOM/],
    ['displayText: () => «location».href', /no DOM/],
    ['cart: 1,\ncard: 2,\nf: () => «carx»', /cart or card\?/],
    ['displayText: () => «twice»(2)', /add twice\(\) \{ … \} to define/],
    [`${STATE}reducer(state, item) { state.«push»(item); return state }`, /\[\.\.\.list, item\]/],
    [`${STATE}reducer(state) { «state.n»++ }`, /changed in place/],
    ["f: () => 1,\n«'test f'»() { f() }", /asserts nothing/],
    ["'test a'() { assert(1) },\n«'test a'»() { assert(2) }", /never runs/],
  ])('%j', async (template, words) => {
    const {source, location, excerpt} = marking(defining(template))
    const problem = await firstProblem(source)
    expect(`${problem.message} ${problem.hint}`).toMatch(words)
    expect(problem).toMatchObject({location, excerpt})
    expect(problem.fix).toBeUndefined()
  })
})

test.each([
  '*run() { const pause = wait(1); yield pause; yield* [log(1)] }',
  "*run() { yield true ? log('a') : wait(1) }",
  'say: (text) => log(text),\n*run() { yield say(1); for (const e of [1].map(log)) yield e }',
  'log(text) {},\nf() { log(1) }',
  'f(wait) { wait(1) }',
  '*numbers() { yield 1 },\nf() { for (const n of numbers()); return [...numbers()] }',
  "'test a'() { try { wait('x') } catch { return } throw 1 }",
  'prompt: (text) => text,\nf: () => prompt(1)',
  "f: () => typeof window === 'object' && window",
  'f() { cont = 1 },\ng: () => cont',
  'f() { this.cont = 1 },\ng: () => cont',
  "f() { globalThis['co' + 'nt'] = 1 },\ng: () => cont",
  '...{cont: 1},\ng: () => cont',
  "checkIt: (n) => assert(n),\n'test a'() { checkIt(1) }",
  "checkIt: (n) => assert(n),\n'test a'() { this.checkIt(1) }",
  "*run() {},\n'test a'() { simulate(run).assertLog(isEmpty) }",
  "testAll(n) { assert(n) },\n'test a'() { testAll(1) }",
  'testimony() { assert(1) },\ntestMode: () => true',
  `${STATE}reducer(state) { const next = [...state]; next.push(1); return next }`,
  `${STATE}reducer(state) { state = [...state]; state.push(1); return [...state].sort() }`,
  "a: '“quoted” \u200b', // it’s fine",
])('right code gets no advice: %j', async (members) => {
  expect(await firstProblem(defining(members))).toBeUndefined()
})

test('warnings do not turn the verdict red', async () => {
  const report = await check(defining("*run() { log(1) },\n'test a'() {}"))
  expect(report).toMatchObject({verdict: 'passed', warnings: {length: 2}})
})

test('a slip that fails a test is not also a warning', async () => {
  const report = await check(defining("'test a'() { asert(1); assert(1) }"))
  expect(report).toMatchObject({failed: 1, warnings: []})
})

test("a name from another file's top level is traced to that file", async () => {
  const problem = await firstProblem({'a.js': 'const size = 1', 'b.js': defining('f: () => size')})
  expect(problem.hint).toMatch(/size belongs to a\.js/)
})

test('a crash under RUN has the same advice', () => {
  const source = defining('*run() { yield lgo(1) }')
  expect(withFix(source, run(source).frame.problem.fix)).toBe(source.replace('lgo', 'log'))
})

test('a run outside define, and a matcher from another library, are told where they belong', async () => {
  expect((await firstProblem('function* run() {}')).message).toMatch(/inside define/)
  expect(await firstProblem('function* run() {}\ndefine({run})')).toBeUndefined()
  expect((await failureOf('expect(2).toBe(2)')).hint).toMatch(/expect\(1 \+ 1, is, 2\)/)
})

test('a misspelt method gets the nearest one', async () => {
  expect((await failureOf('simulate(function* () {}).asertLog(is, 1)')).hint).toBe(
    'Did you mean assertLog?',
  )
})

test('large values that differ get a diff, whatever the order of their keys', async () => {
  const {diff} = await failureOf(`
    const people = range(1, 9).map((id) => ({id, name: 'P' + id}))
    assert({people: people.with(4, {id: 5, name: 'X'}), size: 9}, equals, {size: 9, people})`)
  expect(diff).toEqual([
    '  … 4 equal lines',
    '      {id: 3, name: "P3"},',
    '      {id: 4, name: "P4"},',
    '-     {id: 5, name: "P5"},',
    '+     {id: 5, name: "X"},',
    '      {id: 6, name: "P6"},',
    '      {id: 7, name: "P7"},',
    '  … 5 equal lines',
  ])
  expect((await failureOf('assert([1], equals, [2])')).diff).toBeUndefined()
})

test.each([
  ['assertion', ".assertState(is, 'other')"],
  ['crash', ".type('x\\n')"],
])('a failed %s in a simulation shows the screen as it was', async (_, step) => {
  const routine =
    "*run() { yield log('Hi'); yield startDisplay(() => 'Map'); yield waitForInput('Where?'); throw 1 }"
  const {screen} = await failureOf(`simulate(run)${step}`, routine)
  expect(screen.log).toEqual(['Hi'])
  expect(screen.display.slice(0, 2)).toEqual(['Map', 'Where?'])
})
