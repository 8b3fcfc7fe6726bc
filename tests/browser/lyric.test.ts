import {expect} from 'vitest'
import {downloaded} from '../support/storage.mjs'
import {test, visit} from './support/test'

const COUNTER = `(def bumps '())
(defn bump (n)
  "Counts on."
  (def sum (reduce (set bumps (push bumps n)) 0 +))
  (log "Count" sum)
  sum)
(spawn_srv :counter :interface '(bump))`

/** Adds a Lyric file, and waits for the editor to know the language. */
async function newLyricFile(verse, name) {
  await verse.name('New file', name)
  await verse.code.getByText('Try (+ 1 2)').waitFor()
}

async function evaluates({page}, answer) {
  await page.keyboard.press('Alt+Enter')
  await expect.poll(() => page.locator('.form-answer').last().innerText()).toContain(answer)
}

test('a JavaScript project fetches nothing of Lyric', async ({context}) => {
  const scripts = []
  context.on('request', (request) => /^http.*\.js$/.test(request.url()) && scripts.push(request))
  const withLyric = async () => {
    const texts = scripts.map(async (request) => (await fetch(request.url())).text())
    return (await Promise.all(texts)).filter((text) => /spawn_srv|\bdefn\b/.test(text)).length
  }
  const verse = await visit(context)
  await verse.run("define({*run() { yield log('plain') }})")
  await expect.poll(verse.logText).toBe('plain')
  await verse.page.getByRole('tab', {name: 'REPL'}).click()
  await verse.page.getByRole('textbox', {name: 'REPL entry'}).pressSequentially('waitForIn')
  await verse.page.getByRole('option', {name: 'waitForInput'}).waitFor()
  expect(await withLyric()).toBe(0)
  await newLyricFile(verse, 'a.ll')
  expect(await withLyric()).toBeGreaterThan(0)
})

test('a Lyric file is typed, tested and evaluated with the editor’s help', async ({verse}) => {
  const {keyboard} = verse.page
  await verse.paste('define({twin: 1})')
  await newLyricFile(verse, 'a.ll')
  await keyboard.type('(defn twice (n)\n"Doubles it."\n(* n 2))\n(deftest "t" (assert (twi')
  await verse.page.getByRole('option', {name: 'twice'}).waitFor()
  await keyboard.press('Tab')
  await keyboard.type(" 0)))\n(map '(1 2) twice)")
  expect(await verse.codeText()).toBe(
    `(defn twice (n)\n  "Doubles it."\n  (* n 2))\n(deftest "t" (assert (twice 0)))\n(map '(1 2) twice)`,
  )
  expect(await verse.verdict()).toBe('failed')
  await verse.page.locator('.test-failed').waitFor()
  await evaluates(verse, '(2 4)')

  await keyboard.press('ArrowLeft')
  await keyboard.press('F1')
  await verse.page.locator('.help-card', {hasText: 'Doubles it.'}).waitFor()
  await keyboard.press('ControlOrMeta+/')
  await keyboard.press('End')
  await keyboard.type('\n(twice nope)')
  expect(await verse.codeText()).toContain("\n# (map '(1 2) twice)")
  await evaluates(verse, 'nope is not defined. (line 6 of a.ll)')
  await keyboard.type('\n(loop)')
  await evaluates(verse, 'No value yet')
  await keyboard.press('Escape')
  await verse.page.getByText('It was stopped before it gave a value.').first().waitFor()
})

test('a Lyric service takes edits, and calls from the editor and both of the REPL’s languages', async ({
  verse,
}) => {
  const {page} = verse
  await verse.paste('')
  await newLyricFile(verse, 'counter.ll')
  await verse.run(`${COUNTER}\n# (bind_srv :counter) (def got (bump 2))`)
  await page.getByText('waiting for the REPL').waitFor()
  await verse.moveAfter('# ')
  await page.keyboard.press('Shift+End')
  await evaluates(verse, '2')
  await verse.moveAfter('log "Count')
  await page.keyboard.type('ed')
  await verse.verdict()

  await page.getByRole('tab', {name: 'REPL'}).click()
  const field = page.getByRole('textbox', {name: 'REPL entry'})
  const last = () =>
    page.getByRole('log', {name: 'REPL transcript'}).locator('> *').last().innerText()
  await page.getByRole('radio', {name: 'Lyric', checked: true}).waitFor()
  await field.pressSequentially('(bump\n(+ got 1))\n')
  await expect.poll(last).toBe('5')
  await page.getByRole('radio', {name: 'JavaScript'}).click()
  await page.keyboard.type("yield (yield bindService('counter')).bump(10)\n")
  await expect.poll(last).toBe('15')
  await page.getByRole('radio', {name: 'Lyric'}).click()
  await page.keyboard.press('ArrowUp')
  await expect.poll(() => field.innerText()).toBe('(bump\n  (+ got 1))')
  await page.keyboard.press('Enter')
  await expect.poll(verse.logText).toContain('Counted 18')
})

test('a project that is all Lyric asks, shows in STATE, and runs as an app', async ({verse}) => {
  const {page} = verse
  await newLyricFile(verse, 'a.ll')
  await page.getByRole('tab', {name: 'main.js'}).click()
  await verse.menu('Delete main.js')
  await verse.run(`(log (prompt "Who?"))\n(log (try (exec "ls")))\n${COUNTER}`)
  await page.getByRole('tab', {name: 'STATE'}).click()
  await page.getByRole('list', {name: 'Processes'}).getByText('waits for a line').waitFor()

  const app = await downloaded(page, () => verse.menu('Export as app'))
  const url = new URL('app.html', page.url()).href
  await page.route(url, (route) => route.fulfill({contentType: 'text/html', body: app.buffer}))
  await page.goto(url)
  await page.getByRole('textbox', {name: 'Who?'}).pressSequentially('Ada\n')
  await page.getByText('Waiting for messages.').waitFor()
  expect(await verse.logText()).toMatch(/^Ada\n<error "exec reaches outside the runtime/)
})
