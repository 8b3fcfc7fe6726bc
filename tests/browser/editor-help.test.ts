import {expect} from 'vitest'
import {test} from './support/test'

const option = ({page}, name) => page.getByRole('option', {name}).first().waitFor()
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement)

async function press({page}, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

/** Starts from an empty editor that has all its extensions. */
async function type(verse, text) {
  await verse.page.locator('.cm-content[aria-autocomplete]').waitFor()
  await verse.paste('')
  await verse.page.keyboard.type(text)
}

test('completion takes Tab, and Enter only after an arrow, and other layouts keep their keys', async ({
  verse,
  context,
}) => {
  const {keyboard} = verse.page
  await type(verse, 'ran')
  await option(verse, 'range')
  await keyboard.type('\nwaitForC')
  await option(verse, 'waitForChar')
  await keyboard.press('Tab')
  await keyboard.type('\nsimulate(run).assertL')
  await option(verse, 'assertLog')
  await press(verse, 'ArrowDown', 'Enter')
  await keyboard.type('\nwait')
  await option(verse, 'waitForInput')
  await keyboard.press('Tab')
  expect(await verse.codeText()).toBe('ran\nwaitForChar\nsimulate(run).assertLog\n  wait')

  await keyboard.type('F')
  await option(verse, 'waitForInput')
  await press(verse, 'Escape', 'Tab')
  expect(await hasFocus(verse.code)).toBe(false)

  // AltGr as Windows reports it, a dead key, and an IME whose Enter only confirms.
  await type(verse, '')
  const input = await context.newCDPSession(verse.page)
  for (const key of '\\g') {
    await input.send('Input.dispatchKeyEvent', {type: 'keyDown', modifiers: 3, key})
    await keyboard.insertText(key)
  }
  for (const [text, result] of [
    ['´', 'é'],
    ['にほ', '日本'],
  ]) {
    await input.send('Input.imeSetComposition', {text, selectionStart: 1, selectionEnd: 1})
    await input.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    })
    await keyboard.insertText(result)
  }
  await expect.poll(verse.codeText).toBe('\\gé日本')
})

test('a definition in another file is explained, found, and renamed in one step of undo', async ({
  verse,
}) => {
  const {page} = verse
  const library = 'define({\n  // Says hello.\n  greet: (name: string) => `Hi, ${name}`,\n})'
  const main = "define({displayText: () => greet('Ada')})"
  const shownFile = () =>
    page.getByRole('tablist', {name: 'Files'}).getByRole('tab', {selected: true}).innerText()
  await verse.paste(main)
  await verse.name('New file', 'more')
  await expect.poll(shownFile).toBe('more.js')
  await verse.paste(library)
  await page.getByRole('tab', {name: 'main.js'}).click()

  await verse.moveAfter('gre')
  await press(verse, 'F1')
  await page.locator('.help-card').getByText('Says hello.').waitFor()
  await press(verse, 'F12')
  await expect.poll(shownFile).toBe('more.js')

  await press(verse, 'F2')
  await page.keyboard.type('displayText\n')
  await expect.poll(verse.notices).toContain('already means something else at line 1 of main.js')
  await page.getByRole('textbox', {name: 'New name'}).fill('hail')
  await press(verse, 'Enter')
  await expect.poll(verse.notices).toBe('Renamed in 2 places in 2 files.')
  expect(await verse.codeText()).toBe(library.replace('greet', 'hail'))
  await press(verse, 'Shift+F12')
  expect(await verse.codeText()).toBe(main.replace('greet', 'hail'))

  await press(verse, 'ControlOrMeta+z')
  expect(await verse.codeText()).toBe(main)
  await verse.saved()
  await page.reload()
  await page.getByRole('tab', {name: 'more.js'}).click()
  expect(await verse.codeText()).toBe(library)

  await verse.code.getByText('greet').hover()
  await page.locator('.help-card').getByText('greet(name: string)').waitFor()
})

test('format keeps the cursor, is one step of undo, and never overwrites typing', async ({
  verse,
  context,
}) => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await context.route('**/rewrite-worker-*.js', (route) => released.then(() => route.continue()))
  await verse.paste('log( { a:"x" } );')
  await verse.moveAfter('x')
  await press(verse, 'ControlOrMeta+Shift+F', 'y')
  release()
  await expect.poll(verse.notices).toContain('The text changed while it was being formatted')

  await verse.menu('Format file')
  await expect.poll(verse.codeText).toBe("log({a: 'xy'})\n")
  await press(verse, 'z')
  expect(await verse.codeText()).toBe("log({a: 'xyz'})\n")
  await press(verse, 'ControlOrMeta+z', 'ControlOrMeta+z')
  expect(await verse.codeText()).toBe('log( { a:"xy" } );')

  await verse.paste('\nlog(,')
  await press(verse, 'ControlOrMeta+Shift+F')
  await expect.poll(verse.notices).toContain('syntax error at line 2')
})

test('Vim keys and the text size are kept, and Vim lets the keyboard out', async ({
  verse,
  context,
}) => {
  const {page} = verse
  await verse.paste('one\n\ntwo\nthree')
  await verse.menu('Editor settings')
  await page.getByRole('combobox', {name: 'Text size'}).selectOption('20')
  await page.getByRole('checkbox', {name: 'Vim keys'}).check()
  await verse.saved()
  await page.reload()
  await page.getByText('--NORMAL--').waitFor()
  for (const part of [verse.code, verse.display]) {
    expect(await part.evaluate((element) => getComputedStyle(element).fontSize)).toBe('20px')
  }

  const input = await context.newCDPSession(page)
  await input.send('Input.dispatchKeyEvent', {type: 'keyDown', modifiers: 3, key: '}'})
  await page.keyboard.type('jddAran')
  await page.getByText('--INSERT--').waitFor()
  await press(verse, 'Escape', 'Tab')
  expect(await verse.codeText()).toBe('one\n\nthreeran')
  expect(await hasFocus(verse.code)).toBe(false)
})
