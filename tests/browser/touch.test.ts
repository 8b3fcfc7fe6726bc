import {devices} from 'playwright-core'
import {expect} from 'vitest'
import {showApp} from './support/app'
import {test as base, visit} from './support/test'

const GAME = `define({displayText: () => 'Title', *run() {
  yield output('Ready?')
  yield log(yield waitForInput('Name?'))
  while (true) yield log(JSON.stringify(yield waitForChar()))
}})`

const test = base.extend({
  verse: async ({browser}, provide) => {
    const viewport = {width: 390, height: 844}
    const phone = {...devices['Pixel 7'], viewport, deviceScaleFactor: 1, serviceWorkers: 'block'}
    const context = await browser.newContext(phone)
    const errors = []
    context.on('weberror', (error) => errors.push(error.error()))
    await provide(await visit(context))
    await context.close()
    expect(errors).toEqual([])
  },
})

/** Types as Android's keyboard does: no press says which key it was, and words are compositions. */
async function androidKeyboard(page) {
  const device = await page.context().newCDPSession(page)
  async function press(method, parameters) {
    const key = {key: 'Unidentified', windowsVirtualKeyCode: 229}
    await device.send('Input.dispatchKeyEvent', {type: 'rawKeyDown', ...key, ...parameters.key})
    if (method) await device.send(method, parameters)
    await device.send('Input.dispatchKeyEvent', {type: 'keyUp', ...key})
  }
  return {
    commit: (text) => press('Input.insertText', {text}),
    compose: (text) =>
      press('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    backspace: () => press(undefined, {key: {commands: ['deleteBackward']}}),
  }
}

/** A phone shows its keyboard for a text field, and iOS zooms in if its text is under 16 px. */
const keyboardOf = (page) =>
  page.evaluate(() => {
    const focused = document.activeElement
    if (!focused.matches(':read-write') && !focused.editContext) return 'closed'
    return parseFloat(getComputedStyle(focused).fontSize) < 16 ? 'zoomed' : 'open'
  })

async function playGame({page, display, displayText, logText, button}) {
  const keyboard = await androidKeyboard(page)
  await expect.poll(displayText).toBe('Title')
  await expect.poll(() => keyboardOf(page)).toBe('open')
  await page.setViewportSize({width: 390, height: 480})
  await keyboard.commit('s')
  await expect.poll(displayText).toBe('Ready?')
  await keyboard.commit(' ')

  const prompt = page.getByRole('textbox', {name: 'Name?'})
  await prompt.waitFor()
  expect(await keyboardOf(page)).toBe('open')
  await keyboard.compose('Ad')
  await keyboard.commit('Ada')
  await page.keyboard.press('Enter')
  await prompt.waitFor({state: 'detached'})
  expect(await keyboardOf(page)).toBe('open')

  const keys = async () =>
    (await logText())
      .split('\n')
      .slice(1)
      .map((line) => JSON.parse(line))
  await keyboard.compose('h')
  await expect.poll(keys).toEqual(['h'])
  for (const word of ['hi', 'h']) await keyboard.compose(word)
  await keyboard.commit('h ')
  await keyboard.backspace()
  await keyboard.commit('\n')
  await keyboard.compose('にほ')
  await keyboard.commit('日本')
  await button('Left arrow').tap()
  expect(await keyboardOf(page)).toBe('open')
  // iOS does say which key it was.
  await page.keyboard.press('q')
  await expect
    .poll(keys)
    .toEqual(['h', 'i', 'Backspace', ' ', 'Backspace', 'Enter', '日', '本', 'ArrowLeft', 'q'])

  const {y, height} = await button('Left arrow').boundingBox()
  expect(y + height).toBeLessThan(480)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  await page.evaluate(() => document.activeElement.blur())
  await display.tap()
  expect(await keyboardOf(page)).toBe('open')
}

test('on a phone one can edit, run and answer every kind of wait', async ({verse}) => {
  const {page} = verse
  await page.getByRole('tab', {name: 'CODE'}).tap()
  await verse.code.tap()
  expect(await keyboardOf(page)).toBe('open')
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(GAME)
  await expect.poll(verse.codeText).toBe(GAME)
  await verse.button('RUN').tap()
  await playGame(verse)

  await verse.button('STOP').tap()
  expect(await keyboardOf(page)).toBe('closed')
  expect(await verse.button('Left arrow').count()).toBe(0)
})

test('an exported app takes the same keys', async ({verse}) => {
  await playGame(await showApp(verse.page, GAME))
})
