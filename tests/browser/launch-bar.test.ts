import {expect} from 'vitest'
import {JAR, withCoins} from './support/programs'
import {test} from './support/test'

function barOf({page}) {
  const dialog = page.getByRole('dialog', {name: 'Launch bar'})
  const options = dialog.getByRole('option')
  const bar = {
    dialog,
    options,
    field: dialog.getByRole('combobox'),
    remarks: () => dialog.getByRole('status').innerText(),
    labels: () => options.locator('span:first-child').allTextContents(),
    async open(query = '') {
      await page.keyboard.press('ControlOrMeta+k')
      await page.keyboard.type(query)
    },
    /** With no wait for the bar or for its lists, as a practised hand does it. */
    async launch(query) {
      await bar.open(query)
      await page.keyboard.press('Enter')
      await dialog.waitFor({state: 'detached'})
    },
  }
  return bar
}

const expectFocus = (locator) =>
  expect.poll(() => locator.evaluate((element) => element === document.activeElement)).toBe(true)

const serving = (getItems) => `define({*run() {
  yield spawnService('launcher', {${getItems}})
  yield log('Ready')
  for (;;) yield log('Key ' + (yield waitForChar()))
}})`

async function runServing(verse, getItems) {
  await verse.run(serving(getItems))
  await expect.poll(verse.logText).toBe('Ready')
}

test('the bar is fetched on demand, and has all of the menu and every tab', async ({verse}) => {
  const {page} = verse
  const bar = barOf(verse)
  const isFetched = () =>
    page.evaluate(() => performance.getEntries().some(({name}) => name.includes('LaunchBar')))
  await verse.verdict()
  expect(await isFetched()).toBe(false)
  const tabs = await page.getByRole('tab').allInnerTexts()
  await verse.project.click()
  await page.getByRole('menu').waitFor()
  const [first, ...items] = await page
    .getByRole('menuitem')
    .evaluateAll((all) => all.map((item) => item.firstChild.textContent))
  await page.getByRole('menuitem', {name: first}).click()

  await expectFocus(bar.field)
  expect(await isFetched()).toBe(true)
  const showing = tabs.map((tab) => `Show ${tab.split(/\s/)[0]}`)
  expect(await bar.labels()).toEqual(expect.arrayContaining([...items, ...showing, 'RUN', 'STOP']))
  await page.keyboard.press('ArrowDown')
  const active = await bar.field.getAttribute('aria-activedescendant')
  expect(await page.locator(`[id="${active}"][aria-selected=true]`).innerText()).toContain('STOP')
  const scrolled = () => bar.dialog.getByRole('listbox').evaluate((list) => list.scrollTop)
  for (const key of ['ArrowUp', 'ArrowUp']) await page.keyboard.press(key)
  await expect.poll(scrolled).toBeGreaterThan(0)
  await page.keyboard.press('e')
  await expect.poll(scrolled).toBe(0)
  await bar.options.filter({hasText: /^Editor settings/}).click()
  await page.getByRole('checkbox', {name: /Vim/}).check()
  await page.keyboard.press('Escape')
  await expectFocus(verse.project)

  await verse.code.focus()
  await page.locator('.cm-vimMode').waitFor()
  const code = await verse.codeText()
  await bar.launch('state')
  expect(await page.getByRole('tab', {selected: true}).innerText()).toBe('STATE')
  await expectFocus(page.getByRole('tab', {name: 'STATE'}))
  await bar.launch('repl')
  await expectFocus(page.locator('#repl-panel').getByRole('textbox'))
  expect(await verse.codeText()).toBe(code)
})

test('it goes to files, definitions, reference entries and projects', async ({verse}) => {
  const {page} = verse
  const bar = barOf(verse)
  await verse.verdict()
  const firstProject = await verse.projectName()
  await verse.newProject('Second')
  await verse.paste('define({\n  feedTheCat: 1,\n})')
  await bar.launch('new file')
  await page.keyboard.type('more\n')
  await expectFocus(verse.code)
  await verse.name('New file', 'most')
  await expectFocus(verse.code)

  await bar.launch('ftcat')
  await page.keyboard.insertText('_')
  expect(await verse.codeText()).toBe('define({\n  _feedTheCat: 1,\n})')
  await bar.launch('more.js')
  await page.getByRole('tab', {name: 'more.js', selected: true}).waitFor()
  await expectFocus(verse.code)

  await bar.launch('docs waitForInput')
  await expectFocus(verse.panel.getByRole('heading', {name: /^waitForInput/}))
  await bar.launch(`project ${firstProject}`)
  await expect.poll(verse.projectName).toBe(firstProject)
  await expectFocus(verse.code)
})

test('it takes no key from a program, gives the focus back, and rewinds', async ({verse}) => {
  const {page} = verse
  const bar = barOf(verse)
  await withCoins(verse, 'ab')
  await bar.open('no such thing at all\n')
  await expect.poll(bar.remarks).toBe('Nothing matches.')
  await page.keyboard.press('Escape')
  await page.keyboard.press('c')
  await expect.poll(verse.displayText).toBe('Coins: 3')
  await bar.launch('rewind to the start')
  await expect.poll(verse.displayText).toBe('Coins: 0')
  await bar.launch('back to now')
  await expect.poll(verse.displayText).toBe('Coins: 3')

  await verse.project.click()
  await page.getByRole('menu').waitFor()
  await bar.open()
  await page.keyboard.press('ControlOrMeta+k')
  await expectFocus(verse.project)
  await bar.open()
  await page.keyboard.press('ControlOrMeta+Enter')
  await expectFocus(verse.display)
})

test("a program's items are listed as text, and launched", async ({verse}) => {
  const bar = barOf(verse)
  await runServing(
    verse,
    `getItems: () => [
      {title: '<img src=x>', subtitle: '<b>first</b>', run: log('One')},
      {title: '<img src=x>', subtitle: 'second', *run() { yield log(yield waitForInput('Who?')) }},
      {title: 'STOP', run: log('Not stopped')},
      ...range(1, 2000).map((n) => ({title: n + 'a'.repeat(5000), run: log(n)})),
    ]`,
  )
  await bar.open()
  await expect.poll(() => bar.options.first().textContent()).toContain('<img src=x> <b>first</b>')
  const labels = await bar.labels()
  expect(labels).toContain('RUN')
  expect(labels[3]).toBe('1'.padEnd(200, 'a'))
  await bar.options.nth(3).click()
  await expect.poll(verse.logText).toBe('Ready\n1')
  await bar.launch('img second')
  await expectFocus(verse.page.getByRole('textbox', {name: 'Who?'}))
  await bar.launch('stop')
  await verse.page.locator('.status-line[data-stage=stopped]').waitFor()
})

test('a launcher that fails, offers rubbish or hangs leaves the bar working', async ({verse}) => {
  const {page} = verse
  const bar = barOf(verse)
  for (const [getItems, remark] of [
    ["getItems() { throw new Error('<i>Oops') }", '<i>Oops (line 2 of main.js)'],
    ['getItems: () => 7', 'must give an array, but gave the number 7'],
    ['getItems: () => [{title: 1}]', 'needs a title and something to run'],
    ['getItems() { for (;;); }', "The program's items have not arrived yet."],
  ]) {
    await runServing(verse, getItems)
    await bar.open('stop')
    await expect.poll(bar.remarks).toContain(remark)
    await page.keyboard.press('Enter')
    await page.locator('.status-line[data-stage=stopped]').waitFor()
  }

  await runServing(verse, "getItems: ((n) => () => [{title: 'Take ' + ++n, run: log(n)}])(0)")
  await bar.launch('take 1')
  await expect.poll(verse.notices).toContain('“Take 1” could not be launched.')
})

test('a part that cannot be fetched says so, and the page goes on', async ({verse, context}) => {
  const {page} = verse
  const expectFailure = async (name) => {
    await verse.dialog.getByText(`${name} could not be fetched.`).waitFor()
    await page.keyboard.press('Escape')
    await verse.dialog.waitFor({state: 'detached'})
  }
  await verse.verdict()
  await context.setOffline(true)
  await verse.project.click()
  await expectFailure('The menu')
  await barOf(verse).open()
  await expectFailure('The launch bar')

  await context.setOffline(false)
  await page.reload()
  await verse.verdict()
  await verse.project.click()
  await page.getByRole('menu').waitFor()
  await page.keyboard.press('Escape')
  await context.setOffline(true)
  await verse.menu('History')
  await expectFailure('The history')
  await verse.menu('New project')
  await expectFailure('The examples')
  await verse.paste(JAR)
  expect(await verse.verdict()).toBe('passed')
})
