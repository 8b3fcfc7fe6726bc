import type {Page} from 'puppeteer-core'

const MODIFIER = process.platform === 'darwin' ? 'Meta' : 'Control'

/** Verse as a person uses it, through Puppeteer, by the roles and names that docs/page.md promises. */
export function versePage(page: Page) {
  const find = (role, name) => page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`)
  const textOf = async (found) => (await found).evaluate((element) => element.innerText)
  const testTab = () => page.waitForSelector('[role=tab][data-verdict][aria-busy=false]')

  const verse = {
    page,
    find,
    click: async (role, name) => (await find(role, name)).click(),

    /** Presses the last key while the others are held. */
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key)
      for (const key of keys.toReversed()) await page.keyboard.up(key)
    },

    /** Replaces all the code, as a paste does. */
    async paste(text) {
      const code = await find('textbox', 'Code')
      await code.focus()
      await verse.press(MODIFIER, 'a')
      await code.evaluate((editor, pasted) => {
        // Firefox ignores data that is handed to the constructor.
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', pasted)
        const event = new Event('paste', {bubbles: true, cancelable: true})
        editor.dispatchEvent(Object.assign(event, {clipboardData}))
      }, text)
    },

    /** Puts the cursor after the first `text`, through the editor's search. */
    async moveAfter(text) {
      await (await find('textbox', 'Code')).focus()
      await verse.press(MODIFIER, 'Home')
      await verse.press(MODIFIER, 'f')
      await (await find('textbox', 'Find')).type(text)
      for (const key of ['Enter', 'Escape', 'ArrowRight']) await verse.press(key)
    },

    /** The verdict once every test has run. */
    verdict: async () => (await testTab()).evaluate((tab) => tab.dataset.verdict),

    /** The text of the TEST panel once every test has run. */
    async results() {
      await (await testTab()).click()
      return verse.panelText()
    },

    async run(text) {
      if (text !== undefined) await verse.paste(text)
      await verse.click('button', 'RUN')
    },

    hasFocus: async (role, name) =>
      (await find(role, name)).evaluate((element) => element === document.activeElement),
    codeText: () => textOf(find('textbox', 'Code')),
    logText: () => textOf(find('log', 'Log')),
    displayText: () => textOf(find('region', 'Display')),
    saveStatus: () => textOf(find('status', 'Save status')),
    panelText: () => textOf(page.waitForSelector('.output [role=tabpanel]:not([hidden])')),
  }
  return verse
}
