import {expect, test} from 'vitest'
import {check, typist} from '../support/engine'

/** Each look at this clock takes 10 ms, so the limit comes quickly and exactly. */
function hurried(options = {}) {
  let time = 0
  return {now: () => (time += 10), ...options}
}

const STOPPED = expect.stringContaining('stopped after 2 seconds')

test.each([
  ['an empty body', '\nwhile (true);', 2],
  ['a half-typed for', '\nfor (let i = 0; i < 9; ) {}', 2],
  ['do…while', '\ndo {} while (true)', 2],
  ['a try around it', 'try {\nfor (;;) {}\n} catch {}', 2],
  ['a try inside it', '\nfor (;;) {\ntry { String(1) } catch {} finally { continue }\n}', 2],
  ['a label', '\nouter: for (;;) {\nfor (;;) continue outer\n}', 2],
  ['an honest loop inside it', '\nwhile (true) {\nfor (let i = 0; i < 5; i++) {}\n}', 2],
  ['a long honest loop inside it', '\nwhile (true) {\nfor (let i = 0; i < 50; i++) {}\n}', 2],
  ['an honest loop around it', 'for (let i = 0; i < 5; i++) {\nwhile (true) {}\n}', 2],
  [
    'an honest function inside it',
    'const f = () => { for (const x of [1]); }\nwhile (true) f()',
    2,
  ],
  ['an endless iterator', 'function* g() { while (true) yield }\nfor (const x of g());', 2],
  ['recursion that only branches', '\nconst f = (n) => n && f(n - 1) + f(n - 1)\nf(99)', 2],
  ['a retry that never waits', 'function* r() {\nyield retry(r)\n}\nsimulate(r)', 2],
  ['a routine that only logs', 'function* r() {\nwhile (true) yield log(1)\n}\nsimulate(r)', 2],
  ['an await', 'return (async () => {\nwhile (true) await 0\n})()', 2],
])(
  'an endless loop with %s is stopped at its line, and other tests report',
  async (_, body, line) => {
    const source = `define({'test loop'() { ${body}\n}, 'test other'() { assert(false) }})`
    const {results} = await check(source, hurried())
    expect(results).toMatchObject([
      {problem: {message: STOPPED, location: {line}}},
      {name: 'test other', problem: {message: expect.stringMatching(/^Tried to assert/)}},
    ])
  },
)

test('recursion that overflows the stack fails at its line', async () => {
  const {results} = await check("define({\n  f: (n) => f(n + 1),\n  'test f': () => f(0),\n})")
  expect(results[0].problem).toMatchObject({
    hint: expect.stringContaining('recursion'),
    location: {line: 2},
  })
})

test('an endless top level does not load, and the next edit does', async () => {
  const type = typist(hurried())
  expect((await type('\nwhile (true) {}')).problem).toMatchObject({
    message: STOPPED,
    location: {line: 2},
  })
  expect((await type('while (false) {}')).verdict).toBe('passed')
})

test('an endless displayText shows the limit, and the tests still report', async () => {
  const report = await check("define({displayText() { for (;;); }, 'test a'() {}})", hurried())
  expect(report).toMatchObject({
    verdict: 'passed',
    total: 1,
    preview: {problem: {message: STOPPED}},
  })
})

test('a loop that waits is left alone for a virtual year', async () => {
  const source = `define({
    *clock() { let days = 0; yield startDisplay(() => days); while (true) { yield wait(86400); days++ } },
    'test year'() { simulate(clock).wait(365 * 86400).assertDisplay(is, '365') },
  })`
  expect((await check(source)).verdict).toBe('passed')
})

test('a newer edit ends an endless test without a result', async () => {
  const source = "define({'test loop'() { try { for (;;); } catch {} }})"
  const {events} = await check(source, hurried({isSuperseded: () => true}))
  expect(events.at(-1)).toEqual({type: 'step', step: 'test loop'})
})

test('a step that hung an earlier worker is reported and not run', async () => {
  const source = "define({\n  'test regex'() { console.log('ran') },\n  'test other'() {},\n})"
  const report = await typist()(source, ['test regex'])
  expect(report).toMatchObject({total: 2, failed: 1})
  expect(report.results[0]).toMatchObject({
    printed: [],
    problem: {message: STOPPED, location: {line: 2}},
  })
})
