import {expect} from 'vitest'
import {test, visit} from './support/test'

/** Brackets are closed by the same late script that brings completion. */
const fullEditor = ({page}) => page.locator('.cm-content[aria-autocomplete]').waitFor()

test('a first visit shows a program whose test passes, and one key turns it red', async ({
  verse,
}) => {
  expect(await verse.verdict()).toBe('passed')
  expect(await verse.screenTab.getAttribute('aria-selected')).toBe('true')
  await expect.poll(verse.displayText).toBe('Hello, world!')

  await verse.moveAfter("return 'Hello")
  await verse.page.keyboard.type('o')
  expect(await verse.verdict()).toBe('failed')
  await expect.poll(verse.displayText).toBe('Helloo, world!')
  expect(await verse.testTab.innerText()).toBe('TEST 1 failed')

  await verse.page.keyboard.press('ControlOrMeta+z')
  expect(await verse.results()).toMatch(/^All 1 tests passed/)
})

test('a game is driven out step by step, red then green, and then played', async ({verse}) => {
  const tests = `
    'test the pile starts at 7'() { simulate(run).assertDisplay(contains, '7 sticks') },
    'test taking sticks'() { simulate(run).type('2').assertDisplay(contains, '5 sticks') },
    'test the end'() { simulate(run).type('331').assertLog(is, 'Empty!') },`
  const show = "yield startDisplay(() => [left + ' sticks']);"
  const take = 'yield retry(run(left - (yield waitForChar())))'
  const steps = [
    ['', '3 of 3 tests failed'],
    [`*run(left = 7) { ${show} }`, '3 of 3 tests failed'],
    [`*run(left = 7) { ${show} yield wait(Infinity) }`, '2 of 3 tests failed'],
    [`*run(left = 7) { ${show} ${take} }`, '1 of 3 tests failed'],
    [
      `*run(left = 7) { if (!left) return yield log('Empty!'); ${show} ${take} }`,
      'All 3 tests passed',
    ],
  ]
  for (const [code, headline] of steps) {
    await verse.paste(`define({${tests}\n${code}})`)
    expect((await verse.results()).split('\n')[0]).toBe(headline)
  }

  await verse.page.keyboard.press('ControlOrMeta+Enter')
  await verse.page.keyboard.type('33')
  await expect.poll(verse.displayText).toBe('1 sticks')
  await verse.page.keyboard.type('1')
  await expect.poll(verse.panelText).toContain('The program finished.')
  expect([await verse.logText(), await verse.displayText()]).toEqual(['Empty!', ''])
})

test('a failure says what differed, and its link goes to the line', async ({verse}) => {
  await verse.paste("define({\n  'test sum'() {\n    assert(1 + 1, is, '2')\n  },\n})")
  expect(await verse.results()).toContain('Tried to assert that\n  2\nis\n  "2"')
  await verse.page.getByRole('link', {name: 'line 3'}).click()
  await verse.page.keyboard.type('// ')
  expect(await verse.codeText()).toContain('\n    // assert(')
  expect(await verse.verdict()).toBe('passed')
})

test('a syntax error shows at its line while the last good text stays on screen', async ({
  verse,
}) => {
  await verse.paste("define({\n  displayText: () => 'fine',\n})")
  await expect.poll(verse.displayText).toBe('fine')
  await verse.moveAfter("'fine'")
  await verse.page.keyboard.type(' x')
  expect(await verse.verdict()).toBe('broken')
  expect(await verse.displayText()).toBe('fine')
  expect(await verse.panelText()).toMatch(/SyntaxError: Unexpected token[^]*at line 2/)
  expect(await verse.code.locator('[data-problem]').innerText()).toContain("'fine' x")
})

test('a program can be typed key by key, with its brackets closed for it', async ({verse}) => {
  await fullEditor(verse)
  await verse.paste('')
  await verse.page.keyboard.type('define({\ndisplayText() {\nreturn range(1, 3).map((n) => n * n)')
  await expect.poll(verse.displayText).toBe('[1, 4, 9]')
})

test('a program that is copied out key for key gets no extra brackets', async ({verse}) => {
  const program = "define({\n  displayText() {\n    return [\n      reverse('ab'),\n    ]\n  },\n})"
  await fullEditor(verse)
  await verse.paste('')
  await verse.page.keyboard.type(program.replace(/\n +/g, '\n'))
  expect(await verse.codeText()).toBe(program)
})

test('the editor takes keys while the rest of it is on its way', async ({context}) => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await context.route('**/full-extensions-*.js', (route) => released.then(() => route.continue()))
  const verse = await visit(context)
  await verse.paste('')
  await verse.page.keyboard.type("define({displayText: () => 'early'})")
  await expect.poll(verse.displayText).toBe('early')
  release()
  await fullEditor(verse)
  await verse.page.keyboard.type('\n;(')
  expect(await verse.codeText()).toBe("define({displayText: () => 'early'})\n;()")
})

test('deleting all the code clears the screen and the tests', async ({verse}) => {
  await verse.run(`define({
    *run() { yield log('logged'); yield startDisplay(() => 'shown'); yield wait(Infinity) },
    'test fails'() { assert(false) },
  })`)
  await expect.poll(verse.displayText).toBe('shown')
  await verse.paste('')
  expect(await verse.verdict()).toBe('passed')
  expect([await verse.logText(), await verse.displayText()]).toEqual(['', ''])
  expect(await verse.results()).toMatch(/^All 0 tests passed/)
})

test('on a phone the editor and the screen take turns', async ({verse}) => {
  await verse.page.setViewportSize({width: 390, height: 844})
  await verse.page.getByRole('tab', {name: 'CODE'}).click()
  await verse.run("define({*run() { yield log('small') }})")
  await expect.poll(verse.logText).toBe('small')
  expect(await verse.code.isVisible()).toBe(false)
  expect(await verse.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)

  await verse.page.setViewportSize({width: 320, height: 568})
  expect((await verse.project.getByText('Welcome').boundingBox()).width).toBeGreaterThan(30)
})

test('every verdict can be read in full among the tabs, however narrow they are', async ({
  verse,
}) => {
  const hiddenPixels = (tab) =>
    tab.scrollWidth - tab.clientWidth + tab.scrollHeight - tab.clientHeight
  const programs = {passed: 'define({})', failed: "define({'test it'() { no }})", broken: '({'}
  for (const [verdict, program] of Object.entries(programs)) {
    await verse.paste(program)
    await expect.poll(verse.verdict).toBe(verdict)
    for (const width of [320, 341, 360, 401, 481, 721, 1280]) {
      await verse.page.setViewportSize({width, height: 800})
      await expect
        .poll(() => verse.page.getByRole('tab', {name: 'CODE'}).count())
        .toBe(Number(width <= 720))
      expect({verdict, width, hidden: await verse.testTab.evaluate(hiddenPixels)}).toEqual({
        verdict,
        width,
        hidden: 0,
      })
    }
  }
})
