import {readdirSync} from 'node:fs'
import {expect, inject} from 'vitest'
import {site} from '../../src/cli/server/site'
import {FolderClient} from '../../src/storage/folder/client'
import {folderWith} from '../cli/support'
import draft from '../storage/fixtures/folder-draft-1.json'
import {serveFolder} from '../support/served-folder'
import {versePage} from '../support/verse-page.mjs'
import {test} from './support/test'

const TESTS = "define({\n  'test answer'() {\n    assert(answer(), is, 42)\n  },\n})\n"
const answering = (number) => `define({\n  answer(): number {\n    return ${number}\n  },\n})\n`

const serve = ({path}, options) => serveFolder(path, {site: site(inject('folder')), ...options})

async function open(context, address) {
  const page = await context.newPage()
  await page.goto(address)
  return versePage(page)
}

test('the page and the disk follow each other, and outlast the server', async ({context}) => {
  const folder = folderWith({'main.ts': answering(41).replaceAll('\n', '\r\n'), 'tests.js': TESTS})
  const first = await serve(folder)
  const verse = await open(context, first.address)
  expect(await verse.verdict()).toBe('failed')

  await verse.paste(answering(42))
  await verse.saved()
  expect(folder.read('main.ts')).toBe(answering(42).replaceAll('\n', '\r\n'))
  expect(await verse.verdict()).toBe('passed')

  folder.write('main.ts', answering(43))
  await expect.poll(verse.codeText).toBe(answering(43))
  expect(await verse.verdict()).toBe('failed')

  await first.stop()
  await verse.saveStatus.filter({hasText: 'Not saved: verse edit does not answer'}).waitFor()
  await verse.paste(answering(44))
  await verse.menu('History')
  await verse.dialog.getByRole('button', {name: 'Before a change on disk'}).waitFor()
  await verse.page.keyboard.press('Escape')
  await verse.page.close()

  folder.write('main.ts', answering(45))
  const second = await serve(folder, {port: first.port, token: 'another'})
  const later = await open(context, second.address)
  await expect.poll(later.notices).toContain('your version is saved as main.ts.conflict-1')
  expect(folder.read('main.ts.conflict-1')).toBe(answering(44))
  await expect.poll(later.codeText).toBe(answering(45))
  await later.button('Use my version').click()
  await expect.poll(() => folder.read('main.ts')).toBe(answering(44))

  await later.newProject('Elsewhere')
  await later.button('Back to the folder').click()
  await expect.poll(later.codeText).toBe(answering(44))
})

test('each folder has a state of its own in the browser', async ({context}) => {
  const counter = `define({
    getStateType: () => defaultingTo(0, isNumber),
    count: action(),
    reducer: (state) => state + 1,
    *run() {
      yield perform(count())
      yield log('Run ' + (yield getState()))
    },
  })`
  const [one, other] = [1, 2].map(() => folderWith({'main.js': counter}))
  let port = 0
  for (const [folder, log] of [
    [one, 'Run 1'],
    [other, 'Run 1'],
    [one, 'Run 2'],
  ]) {
    const server = await serve(folder, {port})
    const verse = await open(context, server.address)
    await verse.run()
    await expect.poll(verse.logText).toBe(log)
    await verse.saved()
    await verse.page.close()
    await server.stop()
    port = server.port
  }
})

test('a folder goes past the offline cache of plain verse, and takes up a draft of version 1', async ({
  browser,
}) => {
  const folder = folderWith({'main.js': '// one two', 'old.js': '// old'})
  const {origin, address, token} = await serve(folder)
  const {id} = await new FolderClient(origin, token).read()
  const context = await browser.newContext()
  const {page, codeText, saved} = await open(context, origin)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  const key = `verse/draft/folder/${id}/${draft.revision.tab}`
  await page.evaluate((entry) => localStorage.setItem(...entry), [key, JSON.stringify(draft)])

  const cached = []
  page.on('response', (response) => response.fromServiceWorker() && cached.push(response.url()))
  await page.goto(address)
  await expect.poll(codeText).toBe('// one two three')
  await saved()
  expect(readdirSync(folder.path).map(folder.read)).toEqual(['// one two three', '// new'])
  expect(cached).toEqual([])
  await context.close()
})
