import {expect} from 'vitest'
import {JAR, withCoins} from './support/programs'
import {test, visit} from './support/test'

test('code and state are there after the browser is closed and opened again', async ({launch}) => {
  const today = await launch()
  await withCoins(await visit(today), 'abc')
  await today.close()

  const verse = await visit(await launch())
  await expect.poll(verse.codeText).toBe(JAR)
  await verse.run()
  await expect.poll(verse.displayText).toBe('Coins: 3')
  expect(await verse.panelText()).toContain('Continued from the saved state.')
})

test.for(['define({ half(', ''])('the text %j is saved too', async (text, {verse}) => {
  await verse.paste(text)
  await verse.saved()
  await verse.page.reload()
  await verse.verdict()
  expect(await verse.codeText()).toBe(text)
})

test('Reset state starts afresh, and can be undone even after a second reset', async ({verse}) => {
  await withCoins(verse, 'ab')
  await verse.button('Reset state').click()
  await expect.poll(verse.displayText).toBe('Coins: 0')
  await verse.button('Reset state').click()
  await verse.button('Undo').click()
  await expect.poll(verse.displayText).toBe('Coins: 2')
})

test('a state that no longer fits is shown, kept, and used again when it fits', async ({verse}) => {
  await withCoins(verse, 'ab')
  await verse.button('STOP').click()
  await verse.paste(JAR.replace('isNumber', 'isString'))
  await expect.poll(verse.panelText).toMatch(/state.coins should be isString, but is 2\s+at line 2/)
  await verse.run()
  await verse.page.keyboard.type('a')
  await expect.poll(verse.displayText).toBe('Coins: 1')

  await verse.saved()
  await verse.page.reload()
  await verse.run(JAR)
  await expect.poll(verse.displayText).toBe('Coins: 2')
  expect(await verse.panelText()).not.toContain('does not fit')
})

test('a state is saved even if the program never rests after it', async ({verse}) => {
  await verse.run(JAR.replace('yield retry(run)', "yield log('stuck'); for (;;);"))
  await verse.page.keyboard.type('a')
  await expect.poll(verse.logText).toBe('stuck')
  await verse.run(JAR)
  await expect.poll(verse.displayText).toBe('Coins: 1')
})

test('a value that cannot be saved is reported with its path', async ({verse}) => {
  await verse.run(`define({
    getStateType: () => ({steps: isArray}),
    reducer: (state, step) => ({steps: [step]}),
    *run() { yield perform(() => {}) },
  })`)
  await expect.poll(() => verse.saveStatus.innerText()).toContain('state.steps[0] is a function')
})
