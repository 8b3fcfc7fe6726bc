import {expect, inject} from 'vitest'
import {downloaded, rawRecords} from '../support/storage.mjs'
import {test, visit} from './support/test'

const LONG = `${'// a line of padding\n'.repeat(5000)}`

/** Keeps every write to the database waiting, for as long as the page lives. */
function holdDatabase(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('verse')
        opening.onsuccess = () => {
          const store = opening.result.transaction('records', 'readwrite').objectStore('records')
          const spin = () => globalThis.isReleased || (store.get('workspace').onsuccess = spin)
          resolve(void spin())
        }
      }),
  )
}

async function firstLine(verse) {
  await verse.code.waitFor()
  return (await verse.codeText()).split('\n')[0]
}

test.for([
  ['reloads', 'short', ''],
  ['closes', 'short', ''],
  ['reloads', 'long', LONG],
  ['closes', 'long', LONG],
])(
  'a key is there if the tab %s before a %s text is written',
  async ([ending, , text], {verse, context}) => {
    await verse.paste(`\n${text}`)
    await verse.saved()
    await holdDatabase(verse.page)
    await verse.page.keyboard.press('ControlOrMeta+Home')
    await verse.page.keyboard.type('//abc')
    if (ending === 'reloads') await verse.page.reload()
    else
      await Promise.all([
        verse.page.waitForEvent('close'),
        verse.page.close({runBeforeUnload: true}),
      ])
    expect(await firstLine(ending === 'reloads' ? verse : await visit(context))).toBe('//abc')
  },
)

test('what was saved is there after the browser is killed', async ({launch}) => {
  const doomed = await launch()
  const verse = await visit(doomed)
  await verse.paste('')
  await verse.page.keyboard.type('// last words')
  await verse.saved()
  const session = await doomed.browser().newBrowserCDPSession()
  const {processInfo} = await session.send('SystemInfo.getProcessInfo')
  const closed = doomed.waitForEvent('close')
  process.kill(processInfo.find(({type}) => type === 'browser').id, 'SIGKILL')
  await closed
  expect(await firstLine(await visit(await launch()))).toBe('// last words')
})

test('Saved appears only once the write has committed', async ({verse}) => {
  await verse.saved()
  await holdDatabase(verse.page)
  await verse.paste('// waiting')
  await verse.verdict()
  expect(await verse.saveStatus.innerText()).toBe('Saving…')
  await verse.page.evaluate(() => (globalThis.isReleased = true))
  await verse.saved()
  expect(JSON.stringify(await rawRecords(verse.page))).toContain('// waiting')
})

test('a closed connection is opened again', async ({context}) => {
  await context.addInitScript(() => {
    const {transaction} = IDBDatabase.prototype
    IDBDatabase.prototype.transaction = function (...args) {
      globalThis.connection = this
      return transaction.apply(this, args)
    }
  })
  const verse = await visit(context)
  await verse.saved()
  await verse.page.evaluate(() => globalThis.connection.close())
  await verse.paste('// after')
  await verse.saved()
  expect(JSON.stringify(await rawRecords(verse.page))).toContain('// after')
})

test('full storage is reported until there is room, and then all is saved', async ({context}) => {
  const page = await context.newPage()
  const devtools = await context.newCDPSession(page)
  const origin = new URL(inject('url')).origin
  await devtools.send('Storage.overrideQuotaForOrigin', {origin, quotaSize: 1})
  const verse = await visit(context)
  await verse.paste('// no room')
  await expect
    .poll(() => verse.saveStatus.innerText())
    .toBe("Not saved: the browser's storage is full")
  await devtools.send('Storage.overrideQuotaForOrigin', {origin})
  await verse.saved()
  expect(await verse.notices()).toBe('')
  expect(JSON.stringify(await rawRecords(verse.page))).toContain('// no room')
})

test.for([
  ['has no storage', () => delete globalThis.indexedDB],
  [
    'does not allow storage',
    () => {
      const refuse = () => {
        throw new DOMException('Denied', 'SecurityError')
      }
      IDBFactory.prototype.open = refuse
      for (const area of ['localStorage', 'sessionStorage'])
        Object.defineProperty(globalThis, area, {get: refuse})
    },
  ],
])(
  'where the browser %s, Verse says so, works in memory and offers a download',
  async ([reason, fault], {context}) => {
    await context.addInitScript(fault)
    const verse = await visit(context)
    await expect.poll(() => verse.saveStatus.innerText()).toContain(reason)
    const text = "define({displayText: () => 'in memory'})"
    await verse.paste(text)
    await verse.newProject('Other')
    await verse.openProject('Welcome')
    await expect.poll(verse.displayText).toBe('in memory')
    expect(await verse.saveStatus.innerText()).toContain(reason)
    const file = await downloaded(verse.page, () => verse.button('Download code').click())
    expect(String(file.buffer)).toBe(text)
  },
)

test('after a tab goes down in the middle of its tests, evaluation is paused', async ({
  verse,
  context,
}) => {
  const endless = Array.from({length: 30}, (_, n) => `'test ${n}'() { for (;;); }`)
  await verse.paste(`// heavy\ndefine({${endless}})`)
  await expect.poll(() => verse.testTab.getAttribute('data-verdict')).toBe('failed')
  await verse.saved()
  const devtools = await context.newCDPSession(verse.page)
  await Promise.all([
    verse.page.waitForEvent('crash'),
    void devtools.send('Page.crash').catch(() => {}),
  ])
  await verse.page.close()

  const next = await visit(context)
  await expect.poll(next.notices).toContain('evaluation is paused')
  expect(await firstLine(next)).toBe('// heavy')
  expect(await next.page.locator('iframe').count()).toBe(0)
  await next.paste('// mended')
  await next.button('Resume').click()
  expect(await next.verdict()).toBe('passed')
  await next.page.reload()
  expect(await next.verdict()).toBe('passed')
})

test('?safe opens with evaluation paused', async ({context}) => {
  const verse = await visit(context, '?safe')
  await verse.paste("define({*run() { yield log('ran') }})")
  await verse.saved()
  expect([await verse.testTab.innerText(), await verse.page.locator('iframe').count()]).toEqual([
    'TEST paused',
    0,
  ])
  await verse.run()
  await expect.poll(verse.logText).toBe('ran')
})
