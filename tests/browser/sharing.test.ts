import {expect} from 'vitest'
import {downloaded, rawRecords, upload} from '../support/storage.mjs'
import {JAR, withCoins} from './support/programs'
import {test, visit} from './support/test'

async function shareLink(verse) {
  await verse.menu('Share link')
  return verse.page.getByRole('textbox', {name: 'Link'}).inputValue()
}

const projectCount = async ({page}) =>
  Object.keys(await rawRecords(page)).filter((key) => key.startsWith('project/')).length

test("a link has the code but no state, and becomes the reader's at the first edit", async ({
  verse,
  context,
}) => {
  await withCoins(verse, 'ab')
  const {hash} = new URL(await shareLink(verse))

  const reader = await visit(context, hash)
  await expect.poll(reader.codeText).toBe(JAR)
  await reader.run()
  await expect.poll(reader.displayText).toBe('Coins: 0')
  expect(await projectCount(reader)).toBe(1)

  await reader.paste('// mine now')
  await reader.saved()
  await reader.page.reload()
  await expect.poll(reader.codeText).toBe('// mine now')
  expect([await projectCount(reader), await verse.codeText()]).toEqual([2, JAR])
})

test('Back from a link that was opened in the same tab returns to the project', async ({verse}) => {
  await verse.paste('// shared')
  const link = await shareLink(verse)
  await verse.button('Close').click()
  await verse.paste('// mine')
  await verse.page.goto(link)
  await expect.poll(verse.codeText).toBe('// shared')
  await verse.page.goBack()
  await expect.poll(verse.codeText).toBe('// mine')
})

test('a long link gets a warning, and a cut-off one a message', async ({verse}) => {
  const text = `// ${Array.from({length: 900}, (_, n) => (n * 7919) % 10007)}`
  await verse.paste(text)
  const link = await shareLink(verse)
  expect(await verse.dialog.innerText()).toContain('too long for some chat apps')
  await verse.button('Close').click()
  await verse.page.goto(link.slice(0, 2000))
  await expect.poll(verse.notices).toMatch(/cut off/)
  expect(await verse.projectName()).toBe('Welcome')
})

test.for([
  ['Download', 'Welcome.zip'],
  ['Export as app', 'Welcome.html'],
])('what "%s" gives comes back by Import as a new project', async ([item, name], {verse}) => {
  await verse.paste('define({displayText: () => tag})')
  await verse.name('New file', 'a')
  await verse.paste("define({tag: '</script><!--'})")
  const file = await downloaded(verse.page, () => verse.menu(item))
  expect(file.name).toBe(name)
  await verse.paste('')
  await upload(verse, 'Import', file)
  await expect.poll(verse.displayText).toBe('</script><!--')
  await verse.saved()
  expect(await projectCount(verse)).toBe(2)
})

test('a dropped file becomes a project, whatever its encoding', async ({verse}) => {
  const bytes = [...Buffer.from("\ufeffdefine({\r\n  displayText: () => 'café',\r\n})", 'utf16le')]
  const dataTransfer = await verse.page.evaluateHandle((content) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([new Uint8Array(content)], 'MENU.JS'))
    return transfer
  }, bytes)
  await verse.code.dispatchEvent('drop', {dataTransfer})
  await expect.poll(verse.displayText).toBe('café')
  expect(await verse.projectName()).toBe('MENU')
  expect(await verse.codeText()).toBe("define({\n  displayText: () => 'café',\n})")
})

test('an added file replaces its namesake, which stays in the history', async ({verse}) => {
  await upload(verse, 'Add files', {name: 'main.js', buffer: Buffer.from('// added')})
  await expect.poll(verse.codeText).toBe('// added')
  await verse.menu('History')
  await expect.poll(() => verse.dialog.innerText()).toMatch(/Before an import[^]*Welcome to Verse/)
})

test('a binary file is refused with the reason', async ({verse}) => {
  await upload(verse, 'Import', {name: 'a.js', buffer: Buffer.from([0x89, 0x50, 0, 0, 0, 1, 2, 3])})
  await expect.poll(verse.notices).toMatch(/a\.js.*(binary|not text)/)
  expect(await verse.projectName()).toBe('Welcome')
})
