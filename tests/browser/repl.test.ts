import {readFileSync} from 'node:fs'
import {expect} from 'vitest'
import {showApp} from './support/app'
import {JAR, withCoins} from './support/programs'
import {test} from './support/test'

const HALL = `define({
  double: (n) => n * 2,
  *guard() {
    yield recv('trip')
    throw new Error('Fell over')
  },
  *run() {
    let guests = 0
    yield spawnService('sums', {double})
    yield spawn(guard)
    yield register('door')
    yield startDisplay(() => 'Guests ' + guests)
    while (true) guests += yield recv(isNumber)
  },
})`

const STUCK = 'Every process is waiting for a message'

async function openRepl({page}) {
  await page.getByRole('tab', {name: 'REPL'}).click()
  const field = page.getByRole('textbox', {name: 'REPL entry'})
  const transcript = page.getByRole('log', {name: 'REPL transcript'})
  await field.click()
  const repl = {
    typed: async () => (await field.locator('.cm-line').allTextContents()).join('\n'),
    text: () => transcript.innerText(),
    says: (text) =>
      expect.poll(() => transcript.locator('> :last-child').innerText()).toEqual(text),
    async enter(source, answer) {
      await field.focus()
      await page.keyboard.type(`${source}\n`)
      if (answer !== undefined) await repl.says(answer)
    },
  }
  return repl
}

test('with no program running, entries follow the code and leave the saved state alone', async ({
  verse,
}) => {
  const {page} = verse
  await withCoins(verse, 'ab')
  await verse.button('STOP').click()
  const repl = await openRepl(verse)
  await repl.enter('const richer = yield perform()', '{coins: 3}')
  await verse.moveAfter("['Coins")
  await page.keyboard.type('!')
  await repl.enter("yield log('<b>'); view(\nricher)")
  await repl.says('["Coins!: 3"]')
  expect(await repl.text()).toMatch(/richer\)\s+<b>\s+\["Coins/)
  await page.keyboard.type('rich')
  await page.getByRole('option', {name: 'richer'}).waitFor()
  await page.keyboard.press('Tab')
  await repl.enter('.coins', '3')

  await repl.enter('yield recv()')
  await verse.button('Interrupt').click()
  await repl.says('It was stopped before it gave a value.')
  await repl.enter('while (true);')
  await page.keyboard.press('Escape')
  await repl.says('It was stopped, and its scratch run with it.')
  await repl.enter('yield getState()', '{coins: 2}')
  expect(await repl.text()).toContain('Earlier variables are gone')
  await verse.run(JAR)
  await expect.poll(verse.displayText).toBe('Coins: 2')
})

test('entries reach a running program, and are edited in place, rewound and saved as a test', async ({
  verse,
}) => {
  const {page} = verse
  const shows = (text) => expect.poll(verse.displayText).toBe(text)
  const listed = (name) => expect.poll(() => page.getByRole('list', {name}).innerText())
  await verse.run(HALL)
  await expect.poll(verse.panelText).toContain(STUCK)
  const repl = await openRepl(verse)
  await repl.enter("const door = yield findService('door')", '1')
  await repl.enter("yield send(door, 'Zoë'); yield send(door, double(2))")
  await shows('Guests 4')
  await repl.enter("yield send(3, 'trip'); yield send(door, 1)")
  await shows('Guests 5')
  expect(await verse.logText()).toMatch(/Process 3 \(guard\) crashed at line 5.*Fell over/)
  await verse.moveAfter("'Guests")
  await page.keyboard.type(':')
  await shows('Guests: 5')

  await page.getByRole('slider', {name: 'Timeline'}).press('ArrowLeft')
  await shows('Guests 4')
  await repl.enter('door', expect.stringContaining('rewound'))
  await page.getByRole('tab', {name: 'STATE'}).click()
  await listed('Processes').toMatch(/1 door waits for a message.* line 13[^]*"Zoë"[^]*3 guard/)
  await listed('Services').toContain('sums is process 2, and offers double')
  await verse.button('Play on from here').click()
  await openRepl(verse)
  await repl.enter('yield send(door, 10)')
  await shows('Guests: 14')

  await verse.button('Save as test').click()
  await expect.poll(verse.codeText).toContain('Guests: 14')
  expect(await verse.results()).toContain('All 1 tests passed')
})

test('a history of version 1 is recalled, grows, and stays with its project', async ({verse}) => {
  const {page} = verse
  const stored = readFileSync(new URL('../storage/fixtures/repl-history-1.json', import.meta.url))
  const afterKeys = async (repl, ...keys) => {
    for (const key of keys) await page.keyboard.press(key)
    return repl.typed()
  }
  await verse.newProject('Pantry')
  await verse.saved()
  await page.evaluate((text) => {
    const {lastProject} = JSON.parse(sessionStorage.getItem('verse/workspace'))
    localStorage.setItem(`verse/repl/${lastProject}`, text)
  }, String(stored))
  await (await openRepl(verse)).enter('6 * 7', '42')

  await page.reload()
  const repl = await openRepl(verse)
  await page.keyboard.type('0')
  expect(await afterKeys(repl, 'ArrowUp')).toBe('6 * 7')
  expect(await afterKeys(repl, 'ArrowDown')).toBe('0')
  expect(await afterKeys(repl, 'ArrowUp', 'ArrowUp')).toBe('[1,\n  2]')
  expect(await afterKeys(repl, 'ArrowUp', 'ArrowUp')).toBe("const stock = 'Zoë’s tea'")
  await verse.newProject('Other')
  await openRepl(verse)
  await page.keyboard.type('0')
  expect([await afterKeys(repl, 'ArrowUp'), await repl.text()]).toEqual(['0', ''])
})

test('a history keeps within its room, and one from a newer Verse is left alone', async ({
  verse,
}) => {
  const {page} = verse
  const repl = await openRepl(verse)
  const enterLong = async (length) => {
    await page.keyboard.insertText(`'${'x'.repeat(length - 9)}'.length`)
    await repl.enter('', String(length - 9))
  }
  const stored = (replacement) =>
    page.evaluate((text) => {
      const key = Object.keys(localStorage).find((name) => name.startsWith('verse/repl/'))
      if (text) localStorage.setItem(key, text)
      return JSON.parse(localStorage.getItem(key))
    }, replacement)
  for (const length of [4001, 4002, 4003, 4004, 4005, 6000]) await enterLong(length)
  const {entries} = await stored()
  expect(entries.map(({source}) => source.length)).toEqual([4002, 4003, 4004, 4005])
  await stored('{"version": 2}')
  await repl.enter('1', '1')
  expect(await stored()).toEqual({version: 2})
})

test('an exported app has processes, and says when they are stuck', async ({verse}) => {
  const source = HALL.replace('yield spawn(guard)', "yield send(yield spawn(guard), 'trip')")
  const app = await showApp(verse.page, source)
  await app.page.getByText(STUCK).waitFor()
  expect([await app.displayText(), await app.logText()]).toEqual([
    'Guests 0',
    expect.stringContaining('crashed at line 5'),
  ])
})
