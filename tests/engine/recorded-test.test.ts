import fc from 'fast-check'
import {expect, test} from 'vitest'
import {encodeState} from '../../src/runtime/state/codec'
import {withFix} from '../support/advice'
import {check, failureOf, run} from '../support/engine'
import {playOut, timeless} from '../support/restless'

const added = (game) => game.ask('test').fix.edits[0].insert.slice(4)
const withTest = (source, game) => withFix(source, game.ask('test').fix)

test('keys become .type, time becomes .wait, and the screen becomes assertions', () => {
  const game = run(`define({*run() {
    const name = yield waitForInput('Name?')
    yield log('Hi ' + name)
    yield wait(1)
    yield wait(0.5)
    const keys = [yield waitForChar(), yield waitForChar(), yield waitForChar()]
    yield output(['You pressed', keys.join()])
  }})`)
  game.enter("O'Neil").press('x').pass(3).press('ArrowUp', 'a', '\\')
  expect(added(game)).toBe(String.raw`  'test a recorded play'() {
    simulate(run)
      .type('O\'Neil\n')
      .wait(1.5)
      .receive(keyDown('ArrowUp'))
      .type('a\\')
      .assertLog(is, 'Hi O\'Neil')
      .assertDisplay(is, [
        'You pressed',
        'ArrowUp,a,\\',
      ].join('\n'))
  }`)
})

test.each([
  ["'same'", /simulate\(run\)/],
  ['Math.random() < 2', /simulate\(run\)/],
  ['Math.random()', /simulate\(run, \{seed: \d+\}\)/],
  ['state', /simulate\(run, \{state: \{n: 7\}\}\)/],
  ['new Date().getUTCFullYear()', /simulate\(run, \{now: '2030-01-01T12:00:00.000Z'\}\)/],
])('a run that logs %s gets just the options that matter', async (shown, call) => {
  const source = `define({getStateType: () => ({n: isNumber}), reducer: (s) => s, *run() { const state = yield perform(); yield log(${shown}) }})`
  const game = run(source, encodeState({n: 7}))
  expect(added(game)).toMatch(call)
  expect(await check(withTest(source, game))).toMatchObject({
    verdict: 'passed',
    total: 1,
    warnings: [],
  })
})

test('any run becomes a test that ends as the run did, and fails only if that was in a crash', async () => {
  const verdicts = new Set()
  await fc.assert(
    fc.asyncProperty(timeless, async (plan) => {
      const game = playOut(plan)
      const {fix, message} = game.ask('test')
      const {verdict, results} = await check(withFix(plan.source, fix))
      verdicts.add(verdict)
      expect(message).toBeUndefined()
      expect(results[0]?.problem.message).toBe(game.frame.problem?.message)
      expect(verdict).toBe(game.frame.phase === 'crashed' ? 'failed' : 'passed')
    }),
    {seed: 1, numRuns: 80},
  )
  expect(verdicts).toContain('passed')
})

test('a crash becomes a test that fails until the code is mended', async () => {
  const source =
    'define({*run() { yield log(yield waitForChar()); yield log((yield waitForChar()).no.way) }})'
  const text = withTest(source, run(source).press('a', 'b'))
  expect((await check(text)).results[0].problem.message).toMatch(/reading 'way'/)
  expect((await check(text.replace('.no.way', ''))).verdict).toBe('passed')
})

test('in the past, the test ends at the moment that is shown', () => {
  const game = run('define({*run() { for (;;) yield log(yield waitForChar()) }})').press(...'abc')
  expect(added(game.command('seek', 2))).toContain(".type('ab')\n")
})

test.each([
  "define({is: 1, keyDown: 2, 'test a recorded play'() { assert(1) }, *run() { yield log(yield waitForChar()) } // end\n})",
  'const all = {*run() { yield log(yield waitForChar()) }}\ndefine(all)',
])('the test fits into %j', async (source) => {
  const report = await check(withTest(source, run(source).press('Escape')))
  expect(report).toMatchObject({verdict: 'passed', warnings: []})
  expect(report.total).toBeGreaterThan(0)
})

test('a run that a test cannot repeat gets a passing test and says so', async () => {
  const source = 'const secret = Math.random(); define({*run() { yield log(secret) }})'
  const game = run(source)
  expect(game.ask('test').message).toMatch(/ends otherwise/)
  expect((await check(withTest(source, game))).verdict).toBe('passed')
})

test('a test that fails with random numbers shows a seed that repeats them', async () => {
  const dice = '*run() { yield log(Math.random()) }'
  const failure = await failureOf("simulate(run).assertLog(is, '')", dice)
  const again = await failureOf(`simulate(run, {seed: ${failure.seed}}).assertLog(is, '')`, dice)
  expect(again.message).toBe(failure.message)
  expect((await failureOf('assert(Math.random() > 1)')).seed).toBe(1)
  expect((await failureOf('simulate(function* () {}).assertLog(is, 1)')).seed).toBeUndefined()
})
