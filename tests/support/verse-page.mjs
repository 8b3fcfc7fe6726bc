/** Verse as a person uses it: by the roles and names that docs/page.md promises. */
export function versePage(page) {
  const button = (name) => page.getByRole('button', {name, exact: true})
  const verse = {
    page,
    button,
    code: page.getByRole('textbox', {name: 'Code', exact: true}),
    screenTab: page.getByRole('tab', {name: 'SCREEN'}),
    testTab: page.getByRole('tab', {name: /^TEST/}),
    panel: page.getByRole('tabpanel'),
    project: page.getByRole('button', {name: /^Project: /}),
    dialog: page.getByRole('dialog'),
    log: page.getByRole('log', {name: 'Log'}),
    display: page.getByRole('region', {name: 'Display'}),
    saveStatus: page.getByRole('status', {name: 'Save status'}),

    /** Replaces all the code, as a paste does. */
    async paste(text) {
      await verse.code.focus()
      await page.keyboard.press('ControlOrMeta+a')
      if (text === '') return page.keyboard.press('Backspace')
      await verse.code.evaluate((editor, pasted) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', pasted)
        editor.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}))
      }, text)
    },

    /** Puts the cursor after the first `text`, through the editor's search. */
    async moveAfter(text) {
      await verse.code.focus()
      await page.keyboard.press('ControlOrMeta+Home')
      await page.keyboard.press('ControlOrMeta+f')
      await page.getByRole('textbox', {name: 'Find'}).fill(text)
      for (const key of ['End', 'Enter', 'Escape', 'ArrowRight']) await page.keyboard.press(key)
    },

    /** The verdict once every test has run. */
    async verdict() {
      await page.waitForFunction(() => document.querySelector('[role=tab][aria-busy=false]'))
      return verse.testTab.getAttribute('data-verdict')
    },

    /** The text of the TEST panel once every test has run. */
    async results() {
      await verse.testTab.click()
      await verse.verdict()
      return verse.panel.innerText()
    },

    async run(text) {
      if (text !== undefined) await verse.paste(text)
      await button('RUN').click()
    },

    async menu(item) {
      await verse.project.click()
      await page.getByRole('menuitem', {name: item}).click()
    },

    /** For the menu items that ask for a name. */
    async name(item, name) {
      await verse.menu(item)
      await page.getByRole('textbox', {name: 'Name'}).fill(name)
      await page.keyboard.press('Enter')
    },

    async newProject(name) {
      await verse.name('New project', name)
      await button(`Project: ${name}`).waitFor()
    },

    async openProject(name) {
      await verse.menu('Projects')
      await verse.dialog.getByRole('button', {name}).first().click()
      await verse.dialog.waitFor({state: 'detached'})
    },

    notices: async () => (await page.getByRole('alert').allInnerTexts()).join('\n'),
    projectName: () => verse.project.innerText(),
    saved: () => verse.saveStatus.filter({hasText: /^Saved$/}).waitFor(),
    codeText: async () => (await verse.code.locator('.cm-line').allTextContents()).join('\n'),
    logText: () => verse.log.innerText(),
    displayText: () => verse.display.innerText(),
    panelText: () => verse.panel.innerText(),
  }
  return verse
}
