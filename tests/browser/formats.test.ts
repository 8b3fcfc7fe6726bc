import {readFileSync} from 'node:fs'
import {expect, inject} from 'vitest'
import {downloaded, rawRecords, upload} from '../support/storage.mjs'
import {test, visit} from './support/test'

const bytesOf = (name) => readFileSync(new URL(`../storage/fixtures/${name}`, import.meta.url))
const fixture = (name) => JSON.parse(bytesOf(name))

const RECORDS = fixture('records-1.json')
const [, PROJECT_KEY, STATE_KEY] = Object.keys(RECORDS)

/** Opens Verse in a browser that already holds these records. */
async function visitWith(context, records, notes = {}) {
  const page = await context.newPage()
  await page.goto(`${inject('url')}icon.svg`)
  await rawRecords(page, records)
  await page.evaluate((entries) => {
    for (const [key, note] of entries) localStorage.setItem(key, JSON.stringify(note))
  }, Object.entries(notes))
  return visit(context)
}

async function expectPantry(verse) {
  await expect.poll(verse.projectName).toBe('Pantry')
  await verse.run()
  await expect
    .poll(verse.displayText)
    .toBe(
      '{stock: new Map([["tea", 2]]), seen: new Set(["attic"]), since: new Date("1970-01-02T00:00:00.000Z"), note: undefined, best: Infinity}',
    )
  await verse.menu('History')
  await expect.poll(() => verse.dialog.innerText()).toMatch(/Tests turned green[^]*The first draft/)
  await verse.page.keyboard.press('Escape')
}

test('records of version 1 open whole', async ({context}) => {
  await expectPantry(await visitWith(context, RECORDS))
})

test('a draft of version 1 is taken up', async ({context}) => {
  const verse = await visitWith(context, RECORDS, fixture('draft-1.json'))
  expect(await verse.projectName()).toBe('Larder')
})

test('a backup of version 1 is restored whole, and backed up again as it was', async ({verse}) => {
  await upload(verse, 'Restore a backup', {name: 'old.JSON', buffer: bytesOf('backup-1.json')})
  await expectPantry(verse)
  const again = await downloaded(verse.page, () => verse.menu('Back up everything'))
  const {projects, ...head} = JSON.parse(again.buffer)
  expect({...head, projects: projects.filter(({name}) => name === 'Pantry')}).toEqual(
    fixture('backup-1.json'),
  )
  expect(projects).toHaveLength(2)
})

test('restoring a backup never overwrites a project that has changed since', async ({context}) => {
  const verse = await visitWith(context, RECORDS)
  const backup = {name: 'old.json', buffer: bytesOf('backup-1.json')}
  await upload(verse, 'Restore a backup', backup)
  await expect.poll(verse.notices).toContain('Already here: 1 project.')
  await verse.paste('// newer')
  await upload(verse, 'Restore a backup', backup)
  await expect.poll(verse.projectName).toBe('Pantry (from backup)')
  await verse.openProject(/^Pantry (?!\()/)
  await expect.poll(verse.codeText).toBe('// newer')
})

test('a backup that is cut off, newer or something else is refused with the reason', async ({
  verse,
}) => {
  const text = String(bytesOf('backup-1.json'))
  for (const [content, reason] of [
    [text.slice(0, 300), 'cut off'],
    [text.replace('"version": 1', '"version": 2'), 'from a newer Verse'],
    ['[]', 'not a Verse backup'],
  ]) {
    await upload(verse, 'Restore a backup', {name: 'b.json', buffer: Buffer.from(content)})
    await expect.poll(verse.notices).toContain(reason)
  }
})

test.for([
  ['is damaged', {version: 1, files: 'rubbish'}],
  ['is from a newer Verse', {version: 99, pages: []}],
])(
  'a project that %s is reported and left alone, and others open',
  async ([why, record], {context}) => {
    const workspace = {version: 1, lastProject: 'bad'}
    const verse = await visitWith(context, {...RECORDS, 'project/bad': record, workspace})
    await expect.poll(verse.notices).toContain(`The project that was open last ${why}.`)
    expect(await verse.projectName()).toBe('Pantry')
    await verse.paste('// edited')
    await verse.saved()
    await verse.menu('Projects')
    await expect.poll(() => verse.dialog.innerText()).toContain(`A project ${why}`)
    expect((await rawRecords(verse.page))['project/bad']).toEqual(record)
  },
)

test('a damaged state is reported and never written over', async ({context}) => {
  const verse = await visitWith(context, {...RECORDS, [STATE_KEY]: 'rubbish'})
  await expect.poll(verse.notices).toContain('saved state is damaged')
  await verse.run(
    'define({getStateType: () => isNumber, reducer: () => 1, *run() { yield perform() }})',
  )
  await expect.poll(verse.projectName).toBe('Pantry (copy)')
  await verse.saved()
  expect((await rawRecords(verse.page))[STATE_KEY]).toBe('rubbish')
})

test('a record that a newer Verse writes under an open tab is not written over', async ({
  context,
}) => {
  const verse = await visitWith(context, RECORDS)
  await verse.verdict()
  await rawRecords(verse.page, {[PROJECT_KEY]: {version: 2}})
  await verse.paste('// mine')
  await expect.poll(verse.projectName).toBe('Pantry (copy)')
  expect((await rawRecords(verse.page))[PROJECT_KEY]).toEqual({version: 2})
})
