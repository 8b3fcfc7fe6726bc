import {expect} from 'vitest'
import {downloaded} from '../support/storage.mjs'
import {test} from './support/test'

const GAME = `define({
  getStateType: () => ({coins: isNumber}),
  reducer: (state) => ({coins: state.coins + 1}),
  *run() {
    let keys = ''
    yield startDisplay(({coins}) => 'Coins ' + coins + ' ' + keys)
    while (true) {
      const key = yield waitForChar()
      if (key === '!') throw 'bang'
      keys += key
      yield perform(key)
    }
  },
})`

async function played(verse, keys) {
  await verse.run(GAME)
  await verse.page.keyboard.type(keys)
  await expect.poll(verse.displayText).toBe(`Coins ${keys.length} ${keys}`)
  return verse.page.getByRole('slider', {name: 'Timeline'})
}

test('a run is edited in place, rewound, played on and saved as a test', async ({verse}) => {
  const {page} = verse
  const shows = (text) => expect.poll(verse.displayText).toBe(text)
  const timeline = await played(verse, 'abc')
  await verse.moveAfter("'Coins")
  await page.keyboard.type(':')
  await shows('Coins: 3 abc')

  await timeline.press('ArrowLeft')
  await timeline.press('ArrowLeft')
  await shows('Coins 1 a')
  await verse.button('Play on from here').click()
  await shows('Coins: 1 a')
  await page.keyboard.type("'")
  await shows("Coins: 2 a'")

  await verse.button('STOP').click()
  const before = await verse.codeText()
  await verse.button('Save as test').click()
  await expect.poll(verse.codeText).toContain(".type('a\\'')")
  expect(await verse.results()).toContain('All 1 tests passed')

  await page.getByText('Step through a simulation').click()
  await verse.button('test a recorded play').click()
  await shows('Coins: 0 ')
  await timeline.press('ArrowRight')
  await shows('Coins: 1 a')
  await verse.code.press('ControlOrMeta+z')
  expect(await verse.codeText()).toBe(before)
})

test('an edit leaves the saved state alone until its replay is taken, and a crash steps back', async ({
  verse,
}) => {
  const {page} = verse
  await played(verse, 'ab')
  await verse.moveAfter('coins + 1')
  await page.keyboard.type('0')
  const take = verse.button("Take the replay's result")
  await take.waitFor()
  expect(await verse.displayText()).toBe('Coins 2 ab')
  await take.click()
  await expect.poll(verse.displayText).toBe('Coins 20 ab')
  await verse.button('Undo the change of course').click()
  await expect.poll(verse.displayText).toBe('Coins 2 ab')

  await page.keyboard.type('!')
  await verse.button('Step back to before the crash').click()
  await expect.poll(verse.displayText).toBe('Coins 2 ab')
  await page.keyboard.press('Home')
  await expect.poll(verse.displayText).toBe('Coins 0 ')
  await verse.button('Play on from here').click()
  await page.getByText('0 events').waitFor()
  await verse.saved()
  await verse.run()
  await page.getByText('0 events').waitFor()
  await expect.poll(verse.displayText).toBe('Coins 0 ')
  await verse.button('Undo').click()
  await expect.poll(verse.displayText).toBe('Coins 2 ')
})

test('the STATE tab follows the timeline, and exports and imports the state', async ({verse}) => {
  const {page} = verse
  const stateTab = page.getByRole('tab', {name: 'STATE'})
  const holds = (text) => page.getByRole('treeitem', {name: text, exact: true}).waitFor()
  const importing = async (name, buffer) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      verse.button('Import…').click(),
    ])
    await chooser.setFiles({name, mimeType: 'application/json', buffer})
  }

  const timeline = await played(verse, 'ab')
  await stateTab.click()
  await holds('coins: 2')
  expect(await verse.panelText()).toMatch(/run waits at line 8[^]*"b"\s+state\.coins: 1 → 2/)
  await timeline.press('ArrowLeft')
  await holds('coins: 1')
  const {name, buffer} = await downloaded(page, () => verse.button('Export').click())

  await verse.saved()
  await page.reload()
  await stateTab.click()
  await holds('coins: 2')
  await importing('wrong.json', Buffer.from('{"coins": "many"}'))
  await expect.poll(verse.notices).toContain('state.coins should be isNumber')
  await importing('old.json', Buffer.from('"Zoë"', 'latin1'))
  await expect.poll(verse.notices).toContain('old.json is not in a Unicode encoding')
  await importing(name, Buffer.from(`\ufeff${buffer}`, 'utf16le'))
  await holds('coins: 1')
  await importing('more.json', Buffer.from('{"coins": 7}'))
  await holds('coins: 7')
  for (const coins of [1, 2]) {
    await verse.button('Undo').click()
    await holds(`coins: ${coins}`)
  }
})
