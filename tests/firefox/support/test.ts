import {launch} from 'puppeteer-core'
import {test as base, expect, inject} from 'vitest'
import {versePage} from './verse-page'

/* oxlint-disable no-empty-pattern -- Vitest reads a fixture's needs from this pattern. */
export const test = base.extend({
  browser: [
    async ({}, provide) => {
      const browser = await launch({
        browser: 'firefox',
        executablePath: inject('firefox'),
        defaultViewport: {width: 1280, height: 800},
        // Without a display Firefox finds no mouse. 6 is a fine pointer that can hover.
        extraPrefsFirefox: {'ui.primaryPointerCapabilities': 6},
      })
      await provide(browser)
      await browser.close()
    },
    {scope: 'file'},
  ],

  /** A profile that has never seen Verse. An error that the page does not handle fails the test. */
  verse: async ({browser}, provide) => {
    const context = await browser.createBrowserContext()
    const page = await context.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error))
    await page.goto(inject('url'))
    await provide(versePage(page))
    await context.close()
    expect(errors).toEqual([])
  },
})
