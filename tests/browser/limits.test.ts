import {expect} from 'vitest'
import {test} from './support/test'

const HANG = "/^(a+)+$/.test('a'.repeat(80) + '!')"

test.for([
  ['a loop', 'while (true) {}', 3],
  ['a regular expression', HANG, 2],
])(
  '%s in a test is stopped, the others report, and the next edit works',
  async ([, code, line], {verse}) => {
    await verse.paste(
      `define({\n'test endless'() {\n${code}\n},\n'test other'() { assert(false) },\n})`,
    )
    const results = await verse.results()
    expect(results).toMatch(/^2 of 2 tests failed/)
    expect(results).toMatch(new RegExp(`stopped after 2 seconds.*\\s+.*\\s+at line ${line}`))
    await verse.paste("define({'test endless'() { assert(true) }})")
    expect(await verse.results()).toBe('All 1 tests passed')
  },
)

test.for(['for (;;);', HANG])(
  '%s at the top level is stopped at its line',
  async (code, {verse}) => {
    await verse.paste(`define({});\n${code}`)
    expect(await verse.results()).toMatch(/stopped after 2 seconds.*\s+.*\s+at line 2/)
    expect(await verse.verdict()).toBe('broken')
  },
)

test.for(['for (;;);', HANG])('a newer edit does not wait for %s', async (code, {verse}) => {
  // Waiting for all of these would take far longer than this test may.
  const endless = Array.from({length: 100}, (_, n) => `'test ${n}'() { ${code} }`)
  await verse.paste(`define({'test first'() { assert(false) }, ${endless}})`)
  await expect.poll(() => verse.testTab.getAttribute('data-verdict')).toBe('failed')
  expect(await verse.testTab.getAttribute('aria-busy')).toBe('true')
  await verse.paste("define({'test quick'() { assert(true) }})")
  expect(await verse.results()).toBe('All 1 tests passed')
})

test.for([
  'while (true) {}',
  'while (true) yield retry(function* again() { yield retry(again) })',
  HANG,
])('under RUN, %s has no time limit and STOP ends it', async (code, {verse}) => {
  await verse.run(`define({*run() { yield log('one'); yield log('two'); ${code} }})`)
  await expect.poll(verse.logText).toBe('one\ntwo')
  await verse.button('STOP').click()
  expect(await verse.panelText()).toContain('The program was stopped.')
  await verse.run("define({*run() { yield log('again') }})")
  await expect.poll(verse.logText).toBe('again')
})

test('a regular expression that hangs far down a long list of tests is the one reported', async ({
  verse,
}) => {
  const tests = Array.from({length: 100}, (_, n) => `'test ${n}'() { ${n === 70 ? HANG : ''} }`)
  await verse.paste(`define({${tests}})`)
  expect(await verse.results()).toMatch(/^1 of 100 tests failed\s+test 70\s+This test was stopped/)
})

test('a run that is stuck in its own code says so', async ({verse}) => {
  await verse.run('define({*run() { while (true) {} }})')
  await expect.poll(verse.panelText).toContain('The program is busy')
})

test.for(['n++', "'x'.repeat(20000)"])(
  'a flood of log(%s) leaves STOP clickable',
  async (line, {verse}) => {
    await verse.run(`define({*run() { let n = 0; while (true) yield log(${line}) }})`)
    const length = () => verse.log.evaluate((log) => log.textContent.length)
    await expect.poll(length).toBeGreaterThan(40_000)
    await verse.button('STOP').click()
    await verse.page.getByText('The program was stopped.').waitFor()
  },
)

test('the log keeps its last 10,000 lines and says so', async ({verse}) => {
  await verse.run('define({*run() { for (n of range(1, 25000)) yield log(n) }})')
  await verse.page.getByText('The program finished.').waitFor()
  const [notice, ...lines] = (await verse.logText()).split(/\n+/)
  expect(notice).toBe('15,000 earlier lines were dropped: the log keeps the last 10,000.')
  expect([lines.length, lines[0], lines.at(-1)]).toEqual([10_000, '15001', '25000'])
})
