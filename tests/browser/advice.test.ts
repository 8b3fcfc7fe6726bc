import {expect} from 'vitest'
import {test} from './support/test'

test('a fix is one click or one key away, and one undo takes it back', async ({verse}) => {
  const {page} = verse
  const broken = 'define({\n  greet: () => 1\n  displayText: () => grete(),\n})'
  await verse.paste(broken)
  await verse.button('Add the comma').click()
  await verse.button('Change it to greet').waitFor()
  await page.locator('.marked-code', {hasText: 'grete'}).waitFor()
  await page.keyboard.press('ControlOrMeta+.')
  await expect.poll(verse.displayText).toBe('1')

  await page.keyboard.press('ControlOrMeta+z')
  await page.keyboard.press('ControlOrMeta+z')
  expect(await verse.codeText()).toBe(broken)

  // A large file gets its verdict first, and the explanation after it.
  await verse.paste(`${broken}\n// ${'long '.repeat(10_000)}`)
  expect(await verse.results()).toContain('A comma is missing')
})

test('the editor shows results, coverage and values beside the code', async ({verse}) => {
  const {page} = verse
  const marked = (name) => () => page.locator(`.cm-lineNumbers .${name}`).allTextContents()
  await verse.paste(`define({
    half(n) {
      if (n % 2) {
        return '<b>odd</b>'
      }
      return n / 2 //?
    },
    'test even'() { assert(half(8), is, 4) },
    'test wrong'() { assert(half(2), is, 7) },
  })`)
  await expect.poll(marked('test-failed')).toEqual(['9'])
  expect(await marked('test-passed')()).toEqual(['8'])
  expect(await marked('unreached')()).toEqual(['4'])
  expect(await page.locator('.line-values').innerText()).toBe('4 · 1')
  expect(await page.locator('[data-problem]').getAttribute('data-problem')).toBe(
    'Tried to assert that 1 is 7',
  )
  expect(await verse.results()).toContain('No test reaches line 4')

  await verse.paste("define({displayText: () => debug('<b>text</b>')})")
  await expect.poll(() => page.locator('.line-values').allInnerTexts()).toEqual(['"<b>text</b>"'])
})
