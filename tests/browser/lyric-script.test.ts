import {expect} from 'vitest'
import {test, visit} from './support/test'

/** Only Lyric's own code has these words. The manual does not. */
const LYRIC_WORDS = /yield works only in a fiber|has nothing after it/

test('a program in JavaScript fetches nothing of Lyric, and one with a .ll file runs it', async ({
  context,
}) => {
  const scripts = []
  context.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.text())
  })
  const hasLyric = async () => (await Promise.all(scripts)).some((text) => LYRIC_WORDS.test(text))

  const verse = await visit(context)
  await verse.run("define({*run() { yield log('From JavaScript') }})")
  await expect.poll(verse.logText).toBe('From JavaScript')
  await verse.page.getByRole('tab', {name: 'DOCS'}).click()
  await expect.poll(verse.panelText).toContain('Function reference')
  expect(await hasLyric()).toBe(false)

  await verse.name('New file', 'first.ll')
  await verse.run('(log "From Lyric")')
  await expect.poll(verse.logText).toBe('From Lyric\nFrom JavaScript')
  expect(await hasLyric()).toBe(true)
})
