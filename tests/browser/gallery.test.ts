import {expect} from 'vitest'
import {test} from './support/test'

test('an example from the gallery becomes a project of your own, and runs', async ({verse}) => {
  await verse.menu('New project')
  const example = verse.dialog.getByRole('button', {name: /^Wizard names/})
  await expect.poll(() => example.locator('img').evaluate((image) => image.naturalWidth)).toBe(480)
  await example.press('Enter')
  await expect.poll(verse.projectName).toBe('Wizard names')
  await verse.saved()

  await verse.run()
  await verse.panel.getByRole('textbox').fill('Ada')
  await verse.page.keyboard.press('Enter')
  await expect.poll(verse.logText).toContain('Ada, you are')
  expect(await verse.verdict()).toBe('passed')

  await verse.menu('New project')
  await verse.dialog.getByRole('textbox', {name: 'Name'}).fill('My wizards')
  await example.click()
  await expect.poll(verse.projectName).toBe('My wizards')
})
