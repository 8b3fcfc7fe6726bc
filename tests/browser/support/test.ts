import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {chromium} from 'playwright-core'
import {test as base, expect, inject} from 'vitest'
import {LAUNCH_ARGS} from '../../support/chromium.mjs'
import {versePage} from '../../support/verse-page.mjs'

const launchOptions = () => ({executablePath: inject('chromium'), args: LAUNCH_ARGS})

/** Opens Verse in a new tab of `context`. */
export async function visit(context, path = '') {
  const page = await context.newPage()
  await page.goto(inject('url') + path)
  return versePage(page)
}

/* oxlint-disable no-empty-pattern -- Vitest reads a fixture's needs from this pattern. */
export const test = base.extend({
  browser: [
    async ({}, provide) => {
      const browser = await chromium.launch(launchOptions())
      await provide(browser)
      await browser.close()
    },
    {scope: 'file'},
  ],

  /** A browser profile that has never seen Verse. An error that the page does not handle fails the test. */
  context: async ({browser}, provide) => {
    const context = await browser.newContext({serviceWorkers: 'block'})
    const errors = []
    context.on('weberror', (error) => errors.push(error.error()))
    await provide(context)
    await context.close()
    expect(errors).toEqual([])
  },

  verse: async ({context}, provide) => provide(await visit(context)),

  /** Each call starts the browser anew on one profile on disk. */
  launch: async ({}, provide) => {
    const profile = mkdtempSync(join(tmpdir(), 'verse-profile-'))
    let context
    await provide(
      async () => (context = await chromium.launchPersistentContext(profile, launchOptions())),
    )
    await context?.close()
    rmSync(profile, {recursive: true, maxRetries: 5})
  },
})
