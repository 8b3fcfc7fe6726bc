import {expect} from 'vitest'
import {JAR} from '../browser/support/programs'
import {test} from './support/test'

const ECHO = 'define({*run() { while (true) yield log(yield waitForChar()) }})'

test('typing turns the verdict red and green, and the display follows', async ({verse}) => {
  expect(await verse.verdict()).toBe('passed')
  await verse.moveAfter("return 'Hello")
  await verse.page.keyboard.type('o')
  expect(await verse.verdict()).toBe('failed')
  expect(await verse.displayText()).toBe('Helloo, world!')
  await verse.press('Backspace')
  expect(await verse.verdict()).toBe('passed')
  expect(await verse.results()).toContain('All 1 tests passed')
})

test('each kind of error is shown at its line', async ({verse}) => {
  await verse.paste(`define({
    first: (list) =>
      list[0].name,
    deeper: (n) => 1 + deeper(n + 1),
    'test asserting'() {
      assert(1, is, 2)
    },
    'test reading'() { assert(first([])) },
    'test naming'() {
      assert(nowhere)
    },
    'test recursing'() { assert(deeper(0)) },
  })`)
  const results = await verse.results()
  expect(results).toContain('4 of 4 tests failed')
  expect(results).toMatch(/Tried to assert that[^]*?line 6\b[^]*test reading/)
  expect(results).toMatch(/TypeError[^]*?line 3\b[^]*test naming/)
  expect(results).toMatch(/nowhere is not defined[^]*?line 10\b[^]*test recursing/)
  expect(results).toMatch(/too much recursion[^]*?line 4\b/)
  expect(results).not.toContain('$verse')

  await verse.paste('define({\n  a: 1,\n  b: * 2,\n})')
  expect(await verse.verdict()).toBe('broken')
  expect(await verse.results()).toMatch(/line 3\b/)

  await verse.run('define({\n*run() {\nyield cellar()\n},\n*cellar() {\nyield null.x\n},\n})')
  await expect.poll(verse.displayText).toMatch(/in cellar, line 6\s+called from run, line 3/)
})

test('endless code is stopped, and the next edit works', async ({verse}) => {
  const spinning = "define({'test spin'() {\n  while (true) {}\n}, 'test fine'() { assert(1) }})"
  await verse.paste(spinning)
  expect(await verse.results()).toMatch(/1 of 2 tests failed[^]*stopped after 2 seconds[^]*line 2/)

  // This edit comes while the loop is still running.
  await verse.paste(`${spinning} `)
  await verse.paste("define({'test fine'() { assert(1) }})")
  expect(await verse.results()).toContain('All 1 tests passed')

  // No guard sees inside a built-in, so this is the watchdog's.
  await verse.paste(
    "define({'test stuck'() { assert([].lastIndexOf.call({length: 2 ** 53 - 1}, 1)) }})",
  )
  expect(await verse.results()).toContain('stopped after 2 seconds')
  await verse.paste("define({'test fine'() { assert(1) }})")
  expect(await verse.verdict()).toBe('passed')
})

test('RUN takes keys and the answer to a prompt', async ({verse}) => {
  await verse.paste(`define({displayText: () => 'Title', *run() {
    yield log(yield waitForInput('Town?'))
    for (n of range(1, 4)) yield log(yield waitForChar())
  }})`)
  await verse.press('Control', 'Enter')
  await expect.poll(verse.panelText).toMatch(/Title\s+Press any key to start/)
  expect(await verse.hasFocus('region', 'Display')).toBe(true)
  await verse.press('x')
  await expect.poll(() => verse.hasFocus('textbox', 'Town?')).toBe(true)
  await verse.page.keyboard.type('Paris\n')
  await expect.poll(() => verse.hasFocus('region', 'Display')).toBe(true)
  for (const key of ['a', 'ArrowUp', 'Backspace', 'Enter']) await verse.press(key)
  await expect.poll(verse.logText).toBe('Paris\na\nArrowUp\nBackspace\nEnter')
  await expect.poll(verse.panelText).toContain('The program finished.')
  expect(await verse.hasFocus('region', 'Display')).toBe(true)
})

test('the screen takes composed text, and can be left both ways', async ({verse}) => {
  await verse.run(ECHO)
  const display = await verse.find('region', 'Display')
  await expect
    .poll(() => display.evaluate(({shadowRoot}) => shadowRoot?.activeElement?.localName))
    .toBe('textarea')
  // WebDriver has no input method. These are the events of one, on the field that has the focus.
  await display.evaluate(({shadowRoot: {activeElement: field}}) => {
    const start = field.value
    field.dispatchEvent(new CompositionEvent('compositionstart'))
    for (const text of ['ni', 'にほ', '日本']) {
      field.value = start + text
      field.dispatchEvent(new InputEvent('input', {isComposing: true}))
    }
    field.dispatchEvent(new CompositionEvent('compositionend'))
    field.dispatchEvent(new InputEvent('input'))
  })
  await verse.press('x')
  await expect.poll(verse.logText).toBe('日\n本\nx')
  expect(await display.evaluate(({textContent}) => textContent)).toBe('')

  await verse.press('Shift', 'Tab')
  expect(await verse.hasFocus('region', 'Display')).toBe(false)
  await verse.press('Tab')
  await verse.press('y')
  await verse.press('Tab')
  await verse.press('z')
  await display.press('!')
  await expect.poll(verse.logText).toBe('日\n本\nx\ny\n!')
})

test('a run takes up edits, and its state and code survive a reload', async ({verse}) => {
  await verse.run(JAR)
  await verse.page.keyboard.type('ab')
  await expect.poll(verse.displayText).toBe('Coins: 2')
  await verse.moveAfter("'Coins")
  await verse.page.keyboard.type(' left')
  await expect.poll(verse.displayText).toBe('Coins left: 2')
  await verse.click('region', 'Display')
  await verse.press('c')
  await expect.poll(verse.displayText).toBe('Coins left: 3')
  await expect.poll(verse.saveStatus).toBe('Saved')

  await verse.page.reload()
  expect(await verse.codeText()).toContain('Coins left')
  await verse.run()
  await expect.poll(verse.displayText).toBe('Coins left: 3')
  expect(await verse.panelText()).toContain('Continued from the saved state.')
})

test('STOP ends an endless loop, and RUN works again', async ({verse}) => {
  await verse.run("define({*run() { yield log('in'); while (true) {} }})")
  await expect.poll(verse.panelText).toContain('The program is busy.')
  await verse.click('button', 'STOP')
  await expect.poll(verse.panelText).toMatch(/in\s+The program was stopped./)
  await verse.run(ECHO)
  await verse.press('k')
  await expect.poll(verse.logText).toBe('k')
})
