import {expect} from 'vitest'
import {JAR, withCoins} from './support/programs'
import {test, visit} from './support/test'

test('projects are made, renamed and found, and the last one opens again', async ({
  verse,
  context,
}) => {
  await verse.newProject('Tides')
  await verse.paste('// the moon pulls')
  await verse.newProject('Bread')
  await verse.name('Rename project', '<b>Rye</b>')
  expect(await verse.projectName()).toBe('<b>Rye</b>')

  await verse.menu('Projects')
  await verse.page.getByRole('searchbox').fill('MOON')
  await expect
    .poll(() => verse.dialog.getByRole('listitem').allInnerTexts())
    .toEqual([expect.stringMatching(/^Tides/)])
  await verse.page.keyboard.press('Enter')
  await expect.poll(verse.codeText).toBe('// the moon pulls')
  await verse.saved()
  expect(await (await visit(context)).projectName()).toBe('Tides')
})

test('a duplicate has the code and state, and goes its own way', async ({verse}) => {
  await withCoins(verse, 'ab')
  await verse.menu('Duplicate project')
  await expect.poll(verse.projectName).toBe('Welcome (copy)')
  await verse.run()
  await verse.page.keyboard.type('c')
  await expect.poll(verse.displayText).toBe('Coins: 3')
  await verse.openProject(/^Welcome (?!\()/)
  await expect.poll(verse.projectName).toBe('Welcome')
  await verse.run()
  await expect.poll(verse.displayText).toBe('Coins: 2')
})

test('a deleted project comes back by Undo, or from the list after a reload', async ({verse}) => {
  await verse.newProject('Jar')
  await withCoins(verse, 'a')
  await verse.menu('Delete project')
  await verse.button('Undo').click()
  await expect.poll(verse.codeText).toBe(JAR)

  await verse.menu('Delete project')
  await expect.poll(verse.projectName).toBe('Welcome')
  await verse.saved()
  await verse.page.reload()
  await verse.openProject(/^Jar Deleted/)
  await expect.poll(verse.projectName).toBe('Jar')
  await verse.run()
  await expect.poll(verse.displayText).toBe('Coins: 1')
})

test('files share definitions, keep their own undo and cursor, and are named in messages', async ({
  verse,
}) => {
  const tab = (name) => verse.page.getByRole('tab', {name})
  await verse.paste("define({'test it'() { check(1) }})")
  expect(await tab('main.js').count()).toBe(0)
  await verse.moveAfter('check(1')
  await verse.page.keyboard.type('0')

  await verse.name('New file', 'main')
  expect(await verse.dialog.innerText()).toContain('There is already a file named main.js.')
  await verse.page.keyboard.press('Escape')
  await verse.name('New file', 'lib')
  await verse.paste('define({\n  check: (n) => assert(n, is, 1),\n})')

  await tab('main.js').click()
  await verse.page.keyboard.type('0')
  expect(await verse.codeText()).toContain('check(100)')
  await verse.results()
  await verse.page.getByRole('link', {name: 'lib.js, line 2'}).click()
  expect(await tab('lib.js').getAttribute('aria-selected')).toBe('true')

  await tab('main.js').click()
  await verse.name('Rename file', 'tests')
  await tab('tests.js').click()
  while ((await verse.codeText()).includes('check(10'))
    await verse.page.keyboard.press('ControlOrMeta+z')
  expect(await verse.codeText()).toContain('check(1)')
  expect(await verse.verdict()).toBe('passed')

  await tab('lib.js').click()
  await verse.menu('Delete lib.js')
  expect(await verse.verdict()).toBe('failed')
  await verse.button('Undo').click()
  expect(await verse.verdict()).toBe('passed')
})

test('history keeps green code and what was deleted, and a restore loses nothing', async ({
  verse,
}) => {
  const program = (n) => `define({'test it'() { assert(${n}, is, 12) }})`
  await verse.paste(program(1))
  await verse.verdict()
  await verse.moveAfter('assert(1')
  await verse.page.keyboard.type('2')
  expect(await verse.verdict()).toBe('passed')
  await verse.page.keyboard.type('3')
  await verse.paste('// later')

  const version = (name) => verse.dialog.getByRole('button', {name}).first()
  await verse.menu('History')
  await version('Before a large deletion').click()
  await expect.poll(() => verse.dialog.innerText()).toMatch(/later[^]*assert\(123/)
  await version('Tests turned green').click()
  await verse.button('Restore this version').click()
  expect(await verse.codeText()).toBe(program(12))

  await verse.saved()
  await verse.page.reload()
  await verse.menu('History')
  await version('Before a restore').click()
  await verse.button('Restore this version').click()
  expect(await verse.codeText()).toBe('// later')
})

test('history gets a version every few minutes of editing', async ({verse}) => {
  await verse.paste('// one')
  await verse.page.clock.setFixedTime(Date.now() + 4 * 60_000)
  await verse.page.keyboard.type(' two')
  await verse.menu('History')
  await verse.dialog.getByRole('button', {name: 'While editing'}).click()
  await verse.button('Restore this version').click()
  expect(await verse.codeText()).toBe('// one')
})
