import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {afterAll, expect} from 'vitest'
import {appOf, fixture, GREETER, projectOf} from '../storage/transfer/support'
import {versePage} from '../support/verse-page.mjs'
import {JAR} from './support/programs'
import {test} from './support/test'

const folder = mkdtempSync(join(tmpdir(), 'verse-apps-'))
afterAll(() => rmSync(folder, {recursive: true}))

async function open(context, source, appId = 'test') {
  const path = join(folder, `${appId}.html`)
  const project = typeof source === 'string' ? projectOf(source) : source
  writeFileSync(path, await appOf(project, appId).text())
  const page = await context.newPage()
  await page.goto(pathToFileURL(path).href)
  return versePage(page)
}

const expectCoins = (app, coins) => expect.poll(app.displayText).toBe(`Coins: ${coins}`)

async function addCoins(app, from, to) {
  await expectCoins(app, from)
  await app.page.keyboard.type('x'.repeat(to - from))
  await expectCoins(app, to)
}

test('an app starts by itself with no network, and keeps its own state', async ({launch}) => {
  const first = await launch()
  const requests = []
  first.on('request', (request) => requests.push(request.url()))
  await first.setOffline(true)
  const app = await open(first, JAR)
  await addCoins(app, 0, 3)
  await app.saved()
  expect(requests.filter((url) => !/^(file|blob|data):/.test(url))).toEqual([])
  expect(await app.page.locator('iframe').getAttribute('sandbox')).toBe('allow-scripts')
  await first.close()

  const second = await launch()
  await expectCoins(await open(second, JAR), 3)
  await expectCoins(await open(second, JAR, 'another'), 0)
})

test('Restart keeps the state, and a reset can be undone', async ({context}) => {
  const app = await open(context, JAR)
  await addCoins(app, 0, 2)
  await app.button('Restart').click()
  await addCoins(app, 2, 3)
  await app.button('Reset state').click()
  await addCoins(app, 0, 1)
  await app.button('Undo').click()
  await expectCoins(app, 3)
  await app.saved()
  await app.page.reload()
  await expectCoins(app, 3)
})

test("a second window does not overwrite the first one's state unasked", async ({context}) => {
  const [one, two] = [await open(context, JAR), await open(context, JAR)]
  await expectCoins(two, 0)
  await addCoins(one, 0, 5)
  await one.saved()
  await addCoins(two, 0, 1)
  await expect.poll(two.notices).toContain('another window')
  await two.button('Load that state').click()
  await addCoins(two, 5, 8)
  await two.saved()

  await addCoins(one, 5, 6)
  await one.button('Save this one instead').click()
  await one.saved()
  await two.page.reload()
  await expectCoins(two, 6)
})

test('with no storage an app says so, and plays on', async ({context}) => {
  await context.addInitScript(() => Object.defineProperty(window, 'indexedDB', {value: undefined}))
  const app = await open(context, JAR)
  await expect.poll(app.notices).toMatch(/Not saved.*no storage/)
  await addCoins(app, 0, 2)
  await app.button('Restart').click()
  await addCoins(app, 2, 3)
  expect(await app.saveStatus.innerText()).toBe('Not saved')
})

test('a state of version 1 is used, and a newer one is left alone', async ({context}) => {
  const app = await open(context, JAR)
  await expectCoins(app, 0)
  const reopenWith = async (record) => {
    await app.page.evaluate(async (stored) => {
      const request = indexedDB.open('verse')
      await new Promise((resolve) => (request.onsuccess = resolve))
      const transaction = request.result.transaction('records', 'readwrite')
      transaction.objectStore('records').put(stored, 'app/test')
      await new Promise((resolve) => (transaction.oncomplete = resolve))
    }, record)
    await app.page.reload()
  }

  await reopenWith(JSON.parse(fixture('app-state-1.json')))
  await expectCoins(app, 7)
  await reopenWith({version: 2})
  await addCoins(app, 0, 1)
  await app.page.reload()
  await expect.poll(app.notices).toContain('newer version')
})

test('displayText shows alone, or as the title before run', async ({context}) => {
  const alone = await open(context, GREETER)
  await expect.poll(alone.displayText).toBe('<b>Hello, Zoë</b> 👋')

  const app = await open(
    context,
    `let visits = 0
    define({
      displayText: () => 'Title ' + ++visits,
      *run() {
        yield log(visits + (yield waitForInput('Name?')) + (yield waitForInput('Town?')))
        yield log(yield waitForChar())
      },
    })`,
  )
  await expect.poll(app.displayText).toBe('Title 1')
  await app.page.keyboard.press('Space')
  await app.page.getByRole('textbox', {name: 'Name?'}).waitFor()
  await app.page.keyboard.type('Ann\nRome\n!')
  await expect.poll(app.logText).toBe('0AnnRome\n!')
  expect(await app.displayText()).toBe('')
})

test.for([
  ['run', 'define({\n  *run() {\n    null.x\n  },\n})'],
  ['displayText', 'define({\n  displayText() {\n    null.x\n  },\n})'],
])('a crash in %s shows its line', async ([, text], {context}) => {
  const app = await open(context, text)
  await expect.poll(app.displayText).toContain('line 3')
})

test('markup in the source and the name stays text', async ({context}) => {
  const name = '</title><script>throw 1</script>&amp;'
  const text = "define({displayText: () => '<!--<script></script>' + '\u2028'.length + '$&'})"
  const app = await open(context, projectOf(text, name))
  await expect.poll(app.displayText).toBe('<!--<script></script>1$&')
  expect(await app.page.title()).toBe(name)
})

test('Restart ends an endless loop', async ({context}) => {
  const app = await open(
    context,
    "define({*run() { yield waitForChar(); yield log('stuck'); while (true); }})",
  )
  await app.page.getByText('Waiting for a key.').waitFor()
  await app.page.keyboard.press('x')
  await app.page.getByText('The program is busy.').waitFor()
  await app.button('Restart').click()
  await app.page.getByText('Waiting for a key.').waitFor()
  expect(await app.logText()).toBe('')
})
