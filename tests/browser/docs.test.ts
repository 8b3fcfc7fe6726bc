import axe from 'axe-core'
import {expect} from 'vitest'
import {steps} from '../../src/ide/docs/tutorial'
import {test, visit} from './support/test'

function docsOf({page}) {
  const panel = page.getByRole('tabpanel', {name: 'DOCS'})
  return {
    tab: page.getByRole('tab', {name: 'DOCS'}),
    field: panel.getByRole('searchbox', {name: 'Search the docs'}),
    link: (name) => panel.getByRole('link', {name, exact: true}).first(),
    title: () => panel.getByRole('heading', {level: 2}).innerText(),
    scrollTop: () => panel.getByRole('article').evaluate((article) => article.scrollTop),
    focused: () => page.evaluate(() => document.activeElement.textContent),
    stepBar: () => page.getByRole('region', {name: 'Tutorial'}).innerText(),
  }
}

async function violations({page}) {
  await page.evaluate(axe.source)
  const results = await page.evaluate(() => globalThis.axe.run(['#docs-panel', '.step-bar']))
  return results.violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html}`))
}

test('an example that is found by keyboard runs, and leaves the work alone', async ({verse}) => {
  const {keyboard} = verse.page
  const docs = docsOf(verse)
  await verse.paste('// my work')
  await verse.testTab.press('End')
  await docs.field.fill('waitforinput')
  await keyboard.press('Enter')
  expect(await docs.focused()).toBe("waitForInput(prompt = '')")
  const place = await docs.scrollTop()
  expect(place).toBeGreaterThan(0)

  await keyboard.press('Tab')
  await keyboard.press('Enter')
  await verse.page.getByRole('textbox', {name: 'Where to?'}).fill('Oslo')
  await keyboard.press('Enter')
  await expect.poll(verse.logText).toBe('Oslo')
  expect(await verse.projectName()).toBe('Example: waitForInput')
  expect(await verse.notices()).toMatch(/^This is an example/)

  await docs.tab.click()
  expect(await docs.scrollTop()).toBe(place)
  await verse.button('Open example: reverse').click()
  await expect.poll(verse.displayText).toBe('desserts')
  await verse.button('Back to my project').click()
  await expect.poll(verse.codeText).toBe('// my work')
  await verse.menu('Projects')
  await verse.dialog.getByText('Welcome').waitFor()
  expect(await verse.dialog.innerText()).not.toContain('Example')
})

test('Lyric’s entries and examples open and run, also beside JavaScript', async ({verse}) => {
  const {keyboard} = verse.page
  const docs = docsOf(verse)
  await verse.code.press('ControlOrMeta+k')
  await keyboard.type('duration')
  await verse.page.getByRole('option', {name: /\(duration UNIT/}).click()
  await verse.button('Open example: duration').click()
  await expect.poll(verse.logText).toBe('5400')

  await docs.tab.click()
  await docs.field.fill('lyric with javascript')
  await docs.link('With JavaScript').click()
  await verse.button('Open example: With JavaScript').last().click()
  await expect.poll(verse.logText).toBe('That makes 10.')
})

test('a step turns green, leads on, and is found again after a reload', async ({verse}) => {
  const docs = docsOf(verse)
  await docs.tab.click()
  await docs.link('Tutorial').click()
  await verse.button('Begin with step 1').click()
  await expect.poll(verse.codeText).toBe(steps[0].starter)
  expect(await verse.verdict()).toBe('failed')
  expect(await docs.stepBar()).toContain('Turn the TEST tab green')

  const mine = `${steps[0].solution}// mine`
  await verse.screenTab.click()
  await verse.paste(mine)
  await expect.poll(docs.stepBar).toContain('Well done')
  await verse.button('Next step').click()
  await expect.poll(verse.projectName).toBe('Step 2: Fill in a blank')
  expect(await docs.title()).toBe('Fill in a blank')
  await verse.saved()

  await verse.page.reload()
  await verse.button('Read the step').click()
  expect(await docs.title()).toBe('Fill in a blank')
  await docs.link('Tutorial').click()
  await verse.openProject('Welcome')
  await verse.button('Go on with step 2').waitFor()
  await docs.link(steps[0].title).click()
  await verse.button('Open this step in the editor').click()
  await expect.poll(verse.codeText).toBe(mine)

  await verse.button('Start this step again').click()
  expect(await verse.codeText()).toBe(steps[0].starter)
  await verse.button('Undo').click()
  expect(await verse.codeText()).toBe(mine)

  await verse.page.getByText('Show a solution').click()
  await expect.poll(docs.stepBar).toContain('Well done')
  expect(await violations(verse)).toEqual([])
  await verse.page.emulateMedia({colorScheme: 'dark'})
  expect(await violations(verse)).toEqual([])
})

test('on a phone, links lead between pages and back', async ({context}) => {
  const verse = await visit(context, '#docs/limits')
  const docs = docsOf(verse)
  await verse.page.setViewportSize({width: 390, height: 844})
  await docs.link('History').scrollIntoViewIfNeeded()
  expect(await violations(verse)).toEqual([])
  const place = await docs.scrollTop()
  await docs.link('History').click()
  expect([await docs.title(), await docs.focused()]).toEqual(['Projects and storage', 'History'])
  const article = verse.page.getByRole('article')
  expect(await article.evaluate((own) => own.scrollWidth - own.clientWidth)).toBe(0)

  await verse.button('Back').click()
  expect([await docs.title(), await docs.scrollTop()]).toEqual(['Limits', place])
  expect((await verse.testTab.boundingBox()).width).toBeGreaterThan(390 * 0.4)
})

test('an address in the docs is followed in a tab that is open already', async ({verse}) => {
  for (const [page, title] of [
    ['limits', 'Limits'],
    ['lyric', 'Lyric'],
  ]) {
    await verse.screenTab.click()
    await verse.page.goto(new URL(`#docs/${page}`, verse.page.url()).href)
    await expect.poll(docsOf(verse).title).toBe(title)
  }
})

test('the docs work offline without ever having been opened', async ({browser}) => {
  const context = await browser.newContext()
  const verse = await visit(context)
  await verse.page.waitForFunction(() => navigator.serviceWorker.controller)
  await context.setOffline(true)
  await docsOf(verse).tab.click()
  await expect.poll(verse.panelText).toContain('Function reference')
  await context.close()
})

test('if the docs cannot be fetched, the tab says so and the editor goes on', async ({verse}) => {
  await verse.verdict()
  await verse.page.context().setOffline(true)
  await docsOf(verse).tab.click()
  await expect.poll(verse.panelText).toContain('could not be fetched')
  await verse.paste("define({'test it'() { assert(false) }})")
  expect(await verse.verdict()).toBe('failed')
})
