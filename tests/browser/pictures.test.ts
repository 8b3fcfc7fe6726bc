import {expect} from 'vitest'
import {showApp} from './support/app'
import {test, visit} from './support/test'

const GAME = `define({*run() {
  let frame = {held: [], pointer: {}}
  yield startDisplay(() => [
    color('#f00', 'held: ') + frame.held,
    picture({width: 20, height: 10, description: 'A flag', background: '#00f'},
      group({x: 10, turn: 90}, rectangle(0, 0, 10, 5, '#0f0')),
      sprite(15, 5, ['r'], {r: '#f00'}, 5)),
    'at ' + Math.round(frame.pointer.x) + ',' + Math.round(frame.pointer.y),
  ])
  yield tone(440, 0.1)
  while (true) frame = yield waitForFrame()
}})`

const ASKING = `define({*run() {
  const drink = yield choose('Drink?', ['Tea', '<b>Coffee</b>'])
  let cups
  yield startDisplay(() => cups + ' cups')
  while (true) {
    yield log([drink, yield form({Cups: numberInput(undefined, (n) => (cups = n)), Hot: checkboxInput(), Day: dateInput(), Size: choiceInput(['S', 'L'])})])
  }
}})`

test('a picture is sharp and fits, and the program knows the held keys and the pointer', async ({
  browser,
}) => {
  const context = await browser.newContext({deviceScaleFactor: 2, serviceWorkers: 'block'})
  await context.addInitScript(() => {
    const {start} = OscillatorNode.prototype
    OscillatorNode.prototype.start = function () {
      window.tonesStarted = (window.tonesStarted ?? 0) + 1
      start.call(this)
    }
  })
  const verse = await visit(context)
  const {page} = verse
  await verse.run(GAME)
  const picture = page.getByRole('img', {name: 'A flag'})
  const colours = () =>
    picture.evaluate((canvas) =>
      [0.1, 0.4, 0.9].map((x) =>
        canvas
          .getContext('2d')
          .getImageData(x * canvas.width, 0.8 * canvas.height, 1, 1)
          .data.join(),
      ),
    )
  await expect.poll(colours).toEqual(['0,0,255,255', '0,255,0,255', '255,0,0,255'])
  const box = await picture.boundingBox()
  expect(await picture.evaluate(({width}) => width)).toBe(Math.round(2 * box.width))
  expect(await verse.display.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0)
  expect(await page.getByText('held:', {exact: true}).evaluate((it) => it.style.color)).toBe(
    'rgb(255, 0, 0)',
  )
  expect(await page.evaluate(() => window.tonesStarted)).toBe(1)

  await page.keyboard.down('a')
  await page.keyboard.down('ArrowUp')
  await page.mouse.click(box.x + box.width / 4, box.y + box.height / 5)
  await expect.poll(verse.displayText).toBe('held: a,ArrowUp\nat 5,2')
  await page.keyboard.up('a')
  await expect.poll(verse.displayText).toContain('held: ArrowUp\n')
  await page.evaluate(() => dispatchEvent(new Event('blur')))
  await expect.poll(verse.displayText).toContain('held: \n')
  await context.close()
})

test.for(['the page', 'an exported app'])('a menu and a form work in %s', async (host, {verse}) => {
  const shown = host === 'the page' ? verse : await showApp(verse.page, ASKING)
  if (shown === verse) await verse.run(ASKING)
  const {page} = shown
  await page.getByRole('option', {name: '<b>Coffee</b>'}).click()
  const cups = page.getByRole('textbox', {name: 'Cups'})
  await cups.waitFor()
  await page.keyboard.type('1,234')
  await page.getByText('could be 1234 or 1.234').waitFor()
  await page.keyboard.type('.5')
  await expect.poll(shown.displayText).toBe('1234.5 cups')
  await page.getByRole('checkbox', {name: 'Hot'}).check()
  await page.getByLabel('Day').fill('2030-01-02')
  await page.getByRole('combobox', {name: 'Size'}).selectOption('L')
  await cups.press('Enter')
  await expect
    .poll(shown.logText)
    .toBe('["<b>Coffee</b>", {Cups: 1234.5, Hot: true, Day: "2030-01-02", Size: "L"}]')
  await expect.poll(() => cups.inputValue()).toBe('')
})
