import axe from 'axe-core'
import {expect} from 'vitest'
import {showApp} from './support/app'
import {JAR} from './support/programs'
import {test} from './support/test'

/** It has a log, a display and a prompt that are each too long for their place. */
const TALKER = `define({*run() {
  for (n of range(1, 60)) yield log(n)
  yield startDisplay(() => range(1, 60))
  yield waitForInput('Name?' + '\\n'.repeat(10))
  yield wait('soon')
}})`

/** It has a warning, a fix, a difference, a simulated screen, a value and an untested line. */
const FAILING = `define({
  twice: 1,
  twice: 2,
  *run() {
    yield output('Hi')
    yield log('untested')
  },
  'test ranges'() {
    console.log('counting')
    const numbers = range(1, 40) //?
    assert(numbers, equals, range(2, 41))
  },
  'test spelling'() { assert(twise) },
  'test the screen'() { simulate(run).assertDisplay(is, 'Bye') },
})`

/** Runs all of axe's usual rules on the page as it is, and those about colour again in the dark. */
async function audit(page, state) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  for (const [colorScheme, runOnly] of [
    ['light'],
    ['dark', ['color-contrast', 'link-in-text-block']],
  ]) {
    await page.emulateMedia({colorScheme})
    const findings = await page.evaluate(async (rules) => {
      // Colours are judged once they have stopped changing.
      for (const animation of document.getAnimations()) animation.cancel()
      // The only frames are the sandboxes, which are hidden.
      const options = {runOnly: rules, iframes: false, resultTypes: ['violations']}
      const {violations} = await window.axe.run(document, options)
      return violations.flatMap(({id, nodes}) =>
        nodes.map(({target, failureSummary}) => `${id} at ${target}: ${failureSummary}`),
      )
    }, runOnly)
    expect.soft(findings, `${state}, ${colorScheme}`).toEqual([])
  }
}

async function auditTabs(page, state) {
  for (const tab of await page.getByRole('tablist', {name: 'Views'}).getByRole('tab').all()) {
    await tab.click()
    await page
      .locator(`#${await tab.getAttribute('aria-controls')} > *`)
      .first()
      .waitFor({state: 'attached'})
    await audit(page, `${state}, ${await tab.textContent()}`)
  }
}

const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement)

test('axe finds nothing on any tab, whatever the verdict', async ({verse}) => {
  const {page} = verse
  await verse.verdict()
  await auditTabs(page, 'green')
  await verse.paste(FAILING)
  await verse.results()
  await verse.code.locator('[data-problem]').first().waitFor()
  await audit(page, 'red')
  await verse.moveAfter('assert(twi')
  await page.keyboard.press('Control+Space')
  await page.getByRole('listbox').waitFor()
  await audit(page, 'completion')
  await page.keyboard.press('Escape')
  await verse.moveAfter('simul')
  await page.keyboard.press('F1')
  await page.locator('.cm-tooltip').first().waitFor()
  await audit(page, 'help')
  await verse.moveAfter('const num')
  await page.keyboard.press('F2')
  await page.locator('.cm-panel input').waitFor()
  await audit(page, 'renaming')
  await page.keyboard.press('Escape')
  await verse.paste('define({a: })')
  await verse.results()
  await audit(page, 'broken')
  await verse.screenTab.click()
  await verse.moveAfter('a')
  await page.keyboard.press('ControlOrMeta+f')
  await audit(page, 'broken, on the screen, with search')

  await verse.run(TALKER)
  await page.getByRole('textbox', {name: 'Name?'}).waitFor()
  await audit(page, 'a prompt')
  await page.keyboard.press('Enter')
  await expect.poll(verse.panelText).toContain('crashed')
  await page.setViewportSize({width: 390, height: 844})
  await page.getByRole('tab', {name: 'CODE'}).waitFor()
  await auditTabs(page, 'a crash, at 390 px')
})

test('axe finds nothing in the menu, a dialog or a notice', async ({verse}) => {
  const {page} = verse
  await verse.run(JAR)
  await page.keyboard.press('a')
  await expect.poll(verse.displayText).toBe('Coins: 1')
  await verse.button('Reset state').click()
  await verse.name('New file', 'more')
  await verse.project.click()
  await page.getByRole('menu').waitFor()
  await audit(page, 'the menu, two files and a reset')
  await page.keyboard.press('Escape')

  const dialogs = {
    Projects: verse.dialog.getByRole('listitem'),
    History: verse.dialog.getByRole('textbox'),
    'Editor settings': verse.dialog.getByRole('checkbox'),
    'Share link': verse.dialog.getByRole('textbox'),
  }
  for (const [item, content] of Object.entries(dialogs)) {
    await verse.menu(item)
    await content.first().waitFor()
    await audit(page, item)
    await page.keyboard.press('Escape')
    await verse.dialog.waitFor({state: 'detached'})
    expect(await hasFocus(verse.project), `the focus after ${item}`).toBe(true)
  }
  await verse.menu('Launch bar')
  await page.getByRole('option', {name: /Docs$/}).first().waitFor()
  await audit(page, 'the launch bar')
  await page.keyboard.insertText('no such thing at all')
  await verse.dialog.getByText('Nothing matches.').waitFor()
  await audit(page, 'the launch bar with no match')
  await page.keyboard.press('Escape')
  await verse.name('New project', ' ')
  await audit(page, 'a name that is refused')
  await page.keyboard.press('Escape')
  await verse.menu('Delete project')
  await page.getByRole('alert').waitFor()
  await audit(page, 'a notice')
})

test('axe finds nothing in an exported app on a phone', async ({verse, context}) => {
  const device = await context.newCDPSession(verse.page)
  await device.send('Emulation.setTouchEmulationEnabled', {enabled: true})
  await verse.page.setViewportSize({width: 390, height: 844})
  const app = await showApp(verse.page, TALKER.replace('{\n', '{\nyield output("Hi")\n'))
  await app.button('Left arrow').waitFor()
  await expect.poll(app.displayText).toBe('Hi')
  await audit(app.page, 'the key pad')
  await app.page.keyboard.press('Space')
  await app.page.getByRole('textbox', {name: 'Name?'}).waitFor()
  await audit(app.page, 'a prompt')
})

test('Tab goes all round the page, and only a lasting verdict is announced', async ({verse}) => {
  const {page} = verse
  await verse.verdict()
  const announcer = page.getByRole('banner').locator('[aria-live=polite]')
  await announcer.evaluate((element) => {
    window.heard = []
    const observer = new MutationObserver(() => window.heard.push(element.textContent))
    observer.observe(element, {childList: true, characterData: true, subtree: true})
  })
  // The page's clock stands still, so that a slow machine makes no pause in the typing.
  await verse.moveAfter("return 'Hello")
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  for (const [key, verdict] of [
    ["'", 'broken'],
    ['Backspace', 'passed'],
    ['o', 'failed'],
  ]) {
    await page.keyboard.press(key)
    await expect.poll(() => verse.testTab.getAttribute('data-verdict')).toBe(verdict)
    await page.clock.runFor(500)
  }
  await page.clock.resume()
  await expect.poll(() => page.evaluate(() => window.heard)).toEqual(['Red: one test fails.'])

  await page.keyboard.press('Escape')
  for (const next of [page.getByRole('separator'), verse.screenTab, verse.display]) {
    await page.keyboard.press('Tab')
    expect(await hasFocus(next), String(next)).toBe(true)
  }
  await page.keyboard.press('ControlOrMeta+Enter')
  await expect.poll(verse.panelText).toContain('Press any key')
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('ArrowRight')
  expect(await hasFocus(verse.testTab)).toBe(true)
  expect(await verse.panelText()).toContain('1 of 1 tests failed')
})
