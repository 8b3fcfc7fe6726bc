import {expect} from 'vitest'
import {JAR} from './support/programs'
import {test} from './support/test'

test("keys reach the program, and the browser's own do not", async ({verse}) => {
  await verse.run('define({*run() { while (true) yield log(yield waitForChar()) }})')
  const keys = ['Shift', 'Shift+A', 'Control+b', 'Space', 'ArrowUp', 'Escape', 'Enter', 'Tab', 'x']
  for (const key of keys) await verse.page.keyboard.press(key)
  await verse.display.press('z')
  await expect.poll(verse.logText).toBe('A\n \nArrowUp\nEscape\nEnter\nz')
})

test('a composed character is one key', async ({verse, context}) => {
  await verse.run('define({*run() { while (true) yield log(yield waitForChar()) }})')
  const keyboard = await context.newCDPSession(verse.page)
  await keyboard.send('Input.imeSetComposition', {text: '´', selectionStart: 1, selectionEnd: 1})
  await keyboard.send('Input.insertText', {text: 'é'})
  await verse.page.keyboard.type('x')
  await expect.poll(verse.logText).toBe('é\nx')
})

test('with displayText, a key after RUN starts run and is not passed on', async ({verse}) => {
  await verse.run("define({displayText: () => 'Title', *run() { yield log(yield waitForChar()) }})")
  await expect.poll(verse.panelText).toMatch(/Title\s+Press any key to start/)
  await verse.page.keyboard.type('ab')
  await expect.poll(verse.logText).toBe('b')
})

test('prompts are real fields, and typing ahead of them loses nothing', async ({verse}) => {
  await verse.run(`define({*run() {
    yield log(yield waitForInput('Town?'))
    yield log(yield waitForInput())
    yield log(yield waitForChar())
  }})`)
  await verse.page.keyboard.type('Par')
  await verse.page.getByRole('textbox', {name: 'Town?'}).waitFor()
  await verse.page.keyboard.type('is\n')
  const field = verse.page.getByRole('textbox', {name: 'Input'})
  await field.waitFor()
  await verse.page.keyboard.insertText('東京 🗼')
  await verse.page.keyboard.press('Enter')
  await field.waitFor({state: 'detached'})
  await verse.page.keyboard.type('k')
  await expect.poll(verse.logText).toBe('Paris\n東京 🗼\nk')
})

test('no key is lost as a program goes between keys and prompts', async ({verse}) => {
  await verse.run(`define({*run() {
    while (true) yield log([yield waitForChar(), yield waitForInput(), yield waitForInput()].join())
  }})`)
  await expect.poll(verse.panelText).toContain('Waiting for a key')
  for (const delay of [0, 4, 8, 16, 32]) await verse.page.keyboard.type('xhello\nyou\n', {delay})
  await expect.poll(verse.logText).toBe(Array(5).fill('x,hello,you').join('\n'))
})

test('a prompt that appears while someone edits does not take the keyboard', async ({verse}) => {
  await verse.run(
    "define({ready: () => false, *run() { while (!ready()) yield wait(0.01); yield waitForInput('Now?') }})",
  )
  await expect.poll(verse.panelText).toContain('Running')
  await verse.moveAfter('() => ')
  await verse.page.keyboard.type('!')
  await verse.page.getByRole('textbox', {name: 'Now?'}).waitFor()
  await verse.page.keyboard.type('!')
  expect(await verse.codeText()).toContain('!!false')
})

test('time and animation frames pass in a run', async ({verse}) => {
  await verse.run(`define({*run() {
    const start = Date.now()
    yield wait(0.2)
    yield log(Date.now() - start >= 199)
    yield log((yield waitForEvent()).eventType)
  }})`)
  await expect.poll(verse.logText).toBe('true\nanimationFrame')
})

test('a run takes up edits, keeps its state, and outlives broken text', async ({verse}) => {
  await verse.run(JAR)
  await verse.page.keyboard.type('ab')
  await expect.poll(verse.displayText).toBe('Coins: 2')
  await verse.moveAfter("'Coins")
  await verse.page.keyboard.type(' left')
  await expect.poll(verse.displayText).toBe('Coins left: 2')

  await verse.moveAfter('define({')
  await verse.page.keyboard.type('?')
  expect(await verse.verdict()).toBe('broken')
  await verse.display.press('c')
  await expect.poll(verse.displayText).toBe('Coins left: 3')
})

test('a crash shows its message, its line and its routines', async ({verse}) => {
  await verse.run('define({\n*run() {\nyield cellar()\n},\n*cellar() {\nyield wait("2")\n},\n})')
  await expect
    .poll(verse.displayText)
    .toMatch(
      /wait needs a number of seconds, but got the text "2".\s+yield wait\("2"\)\s+in cellar, line 6\s+called from run, line 3/,
    )
})

test('HTML is shown as text wherever it appears', async ({verse}) => {
  const html = '<img src=x onerror=alert(1)>'
  await verse.run(`const html = '${html}'
    define({
      *run() { yield log(html); yield startDisplay(() => html); yield waitForInput(html) },
      'test ${html}'() { console.log(html); throw new Error(html) },
    })`)
  await verse.page.getByRole('textbox', {name: html}).waitFor()
  expect([await verse.logText(), await verse.displayText()]).toEqual([html, html])
  expect((await verse.results()).split(html)).toHaveLength(5)
  expect(await verse.page.locator('img[src=x]').count()).toBe(0)
})

test('the log follows its newest line unless the reader has scrolled up', async ({verse}) => {
  await verse.run(
    'define({*run() { for (;;) { for (n of range(1, 150)) yield log(n); yield waitForChar() } }})',
  )
  const lineCount = async () => (await verse.logText()).split('\n').length
  const below = () =>
    verse.log.evaluate((log) => log.scrollHeight - log.scrollTop - log.clientHeight)
  await expect.poll(lineCount).toBe(150)
  await expect.poll(below).toBeLessThan(2)

  await verse.log.evaluate(
    (log) => new Promise((resolve) => ((log.onscroll = resolve), log.scrollTo(0, 0))),
  )
  await verse.display.press('a')
  await expect.poll(lineCount).toBe(300)
  expect(await verse.log.evaluate((log) => log.scrollTop)).toBe(0)
})

test('RUN with nothing to run says what to add', async ({verse}) => {
  await verse.run('define({})')
  await expect.poll(verse.panelText).toContain('Define a routine such as *run()')
})
