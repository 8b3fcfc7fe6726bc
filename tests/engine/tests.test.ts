import {expect, test} from 'vitest'
import {headlineOf} from '../../src/engine/report'
import {check, typist} from '../support/engine'

test.each([
  ['', 'All 0 tests passed'],
  ["'test a'() {}", 'All 1 tests passed'],
  ["test() {}, 'test: b'() {}, testing() { throw 1 }, test_c() { throw 1 }", 'All 2 tests passed'],
  ["'test a'() { throw 1 }, 'test b'() {}, 'test c'() { throw 1 }", '2 of 3 tests failed'],
])('{%s} is reported as "%s"', async (definitions, headline) => {
  expect(headlineOf(await check(`define({${definitions}})`))).toBe(headline)
})

test.each([
  ["*'test t'() { yield wait(9); assert(1, is, 2) }", /^Tried to assert/],
  ["*'test t'() { yield waitForChar() }", /never ends: it waits for input/],
  ["*'test t'() { yield wait(Infinity) }", /never ends: it waits for ever/],
  ["async 'test t'() { await 1; assert(1, is, 2) }", /^Tried to assert/],
  ["async 'test t'() { await new Promise(() => {}) }", /never settles/],
  ["async *'test t'() {}", /not both/],
  ["'test t': true", /must be a function/],
  ["'test t'() { throw undefined }", /threw undefined/],
  ["'test t'() { throw {get x() { throw 1 }} }", /cannot be shown/],
])('%s does not pass by accident', async (definition, message) => {
  const {results} = await check(`define({${definition}})`)
  expect(results[0].problem).toMatchObject({
    message: expect.stringMatching(message),
    location: {line: 1},
  })
})

test('a routine or async test that reaches its end passes', async () => {
  const report = await check(`define({
    *'test routine'() { yield wait(1000); yield log('done') },
    async 'test async'() { await Promise.all([1, 2]) },
  })`)
  expect(headlineOf(report)).toBe('All 2 tests passed')
})

test('console.log goes under its test, or with the preview', async () => {
  const {results, preview} = await check(`console.log('top')
    define({'test a'() { console.log('a', [1]) }, 'test b'() {}, displayText() { console.log('shown') }})`)
  expect(results).toMatchObject([{name: 'test a', problem: undefined, printed: ['a [1]']}])
  expect(preview.printed).toEqual(['top', 'shown'])
})

test('the tests that use what was edited run first, and then all of them in order', async () => {
  const type = typist()
  const source = `define({
    'test other'() {}, inner: () => 1, outer: () => inner(), 'test outer'() { assert(outer(), is, 1) },
  })`
  await type(source)
  const {events} = await type(source.replace('=> 1', '=> 2'))
  const story = events.filter(({type}) => type === 'result' || type === 'early verdict')
  expect(story.map(({name, type}) => name ?? type)).toEqual([
    'test outer',
    'early verdict',
    'test other',
    'test outer',
  ])
})

test('neither an early run nor displayText changes what the tests find', async () => {
  const type = typist()
  const source = `let calls = 0
    define({
      next: () => ++calls,
      displayText: () => next(),
      'test first'() { assert(next(), is, 1) },
      'test second'() { assert(next(), is, 2) },
    })`
  await type(source)
  expect(await type(source.replace('2)', '1 + 1)'))).toMatchObject({
    failed: 0,
    preview: {lines: ['1']},
  })
})

test('a failure keeps the right line when an edit above moves it', async () => {
  const type = typist()
  const source = "define({\n  a() {},\n  'test b'() {\n    assert(false)\n  },\n})"
  await type(source)
  const {results} = await type(source.replace('a() {}', 'a() {\n\n}'))
  expect(results[0]).toMatchObject({location: {line: 5}, problem: {location: {line: 6}}})
})

test('a test gets the same random numbers on every edit', async () => {
  const type = typist()
  const printed = async (more) =>
    (await type(`define({${more} 'test dice'() { console.log(Math.random()) }})`)).results[0]
      .printed
  expect(await printed('')).toEqual(await printed("'test more'() { Math.random() },"))
})

test('a saved state that does not fit the type is reported without a run', async () => {
  const report = await check('define({\n  getStateType: () => isString,\n})', {savedState: '[3]'})
  expect(report.verdict).toBe('passed')
  expect(report.stateProblem).toMatchObject({
    message: 'The saved state does not fit getStateType: state should be isString, but is 3',
    location: {line: 2},
  })
})
