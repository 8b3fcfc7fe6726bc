import {appendFileSync, cpSync, mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {expect, inject} from 'vitest'
import {serveFolder} from '../support/site.mjs'
import {downloaded} from '../support/storage.mjs'
import {versePage} from '../support/verse-page.mjs'
import {test as base} from './support/test'

/** A copy of the site on a server of its own, which a test may change or take away. */
const test = base.extend({
  installed: async ({launch}, provide) => {
    const folder = mkdtempSync(join(tmpdir(), 'verse-copy-'))
    cpSync(inject('folder'), folder, {recursive: true})
    const site = await serveFolder(folder)
    const context = await launch()
    const page = await context.newPage()
    await page.goto(site.url)
    await page.waitForFunction(() => navigator.serviceWorker.controller)
    await provide({verse: versePage(page), site, folder, context})
    await site.close()
    rmSync(folder, {recursive: true})
  },
})

test('after one visit, everything works with the server gone', async ({installed, launch}) => {
  await installed.context.close()
  await installed.site.close()
  const verse = versePage(await (await launch()).newPage())
  await verse.page.goto(installed.site.url)
  await verse.run("define({*run() { yield log('offline') }, 'test it'() { assert(false) }})")
  await expect.poll(verse.logText).toBe('offline')
  expect(await verse.verdict()).toBe('failed')
  const app = await downloaded(verse.page, () => verse.menu('Export as app'))
  expect(app.name).toBe('Welcome.html')
})

test('Verse can be installed', async ({installed: {verse, context}}) => {
  const devtools = await context.newCDPSession(verse.page)
  expect((await devtools.send('Page.getAppManifest')).data).toContain('"name":"Verse"')
  expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({installabilityErrors: []})
})

test('an update is announced, and does not reload the page', async ({
  installed: {verse, folder},
}) => {
  appendFileSync(join(folder, 'sw.js'), '\n// a later release')
  await verse.page.evaluate(async () => {
    globalThis.isSameLoad = true
    await (await navigator.serviceWorker.ready).update()
  })
  await expect.poll(verse.notices).toContain('A new version of Verse is ready')
  await verse.paste('// still here')
  await verse.saved()
  expect(await verse.page.evaluate(() => globalThis.isSameLoad)).toBe(true)
})

base('the first edit asks for persistent storage', async ({verse}) => {
  await verse.page.evaluate(() => {
    navigator.storage.persist = async () => (globalThis.wasAsked = true)
  })
  await verse.paste('// worth keeping')
  expect(await verse.page.evaluate(() => globalThis.wasAsked)).toBe(true)
})
