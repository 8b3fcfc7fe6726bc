import {expect} from 'vitest'
import {JAR, withCoins} from './support/programs'
import {test, visit} from './support/test'

/** A second tab that hears nothing from the first, as one that the browser had frozen. */
async function staleTab(context) {
  await context.addInitScript(() => delete globalThis.BroadcastChannel)
  const tab = await visit(context)
  await tab.verdict()
  return tab
}

async function append(verse, after, text) {
  await verse.moveAfter(after)
  await verse.page.keyboard.type(text)
  await verse.saved()
}

test('edits appear in both tabs', async ({verse, context}) => {
  await verse.paste('// a')
  await verse.saved()
  const other = await visit(context)
  await append(other, '// a', 'bc')
  await expect.poll(verse.codeText).toBe('// abc')
  await append(verse, 'abc', 'd')
  await expect.poll(other.codeText).toBe('// abcd')
})

test("a stale tab's edit to another line is merged", async ({verse, context}) => {
  await verse.paste('// one\n// two')
  await verse.saved()
  const stale = await staleTab(context)
  await append(verse, 'one', ' newer')
  await append(stale, 'two', ' stale')
  expect(await stale.codeText()).toBe('// one newer\n// two stale')
})

test("a stale tab's edit to the same line goes to a copy, and both are kept", async ({
  verse,
  context,
}) => {
  await verse.paste('// one')
  await verse.saved()
  const stale = await staleTab(context)
  await append(verse, 'one', ' newer')
  await append(stale, 'one', ' stale')
  expect(await stale.notices()).toContain('Both are kept')

  await Promise.all([verse.page.reload(), stale.page.reload()])
  expect([await verse.projectName(), await verse.codeText()]).toEqual(['Welcome', '// one newer'])
  expect([await stale.projectName(), await stale.codeText()]).toEqual([
    'Welcome (copy)',
    '// one stale',
  ])
})

test('RUN in a second tab takes over the state, and the first says so', async ({
  verse,
  context,
}) => {
  await withCoins(verse, 'ab')
  const other = await visit(context)
  await other.run()
  await other.page.keyboard.type('c')
  await expect.poll(other.displayText).toBe('Coins: 3')
  await expect.poll(verse.notices).toContain("Another tab is using this program's state")
  await other.saved()
  await verse.run()
  await expect.poll(verse.displayText).toBe('Coins: 3')
})

test("a stale tab's run never overwrites a newer state", async ({verse, context}) => {
  await withCoins(verse, 'a')
  const stale = await staleTab(context)
  await stale.run()
  await expect.poll(stale.displayText).toBe('Coins: 1')
  for (const key of 'bcd') await verse.display.press(key)
  await expect.poll(verse.displayText).toBe('Coins: 4')
  await verse.saved()
  await stale.display.press('x')
  await expect.poll(stale.notices).toContain('Both are kept')
  await stale.saved()

  for (const [tab, coins] of [
    [verse, 4],
    [stale, 2],
  ]) {
    await tab.page.reload()
    await tab.run(JAR)
    await expect.poll(tab.displayText).toBe(`Coins: ${coins}`)
  }
})
