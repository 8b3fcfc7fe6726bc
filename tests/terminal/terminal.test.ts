import fc from 'fast-check'
import stringWidth from 'string-width'
import {expect, test} from 'vitest'
import {wrap} from '../../src/cli/play/terminal/wrap'
import {onTerminal} from './support'

const [UP, DOWN, RIGHT, LEFT] = [...'ABCD'].map((letter) => `\x1b[${letter}`)

test('the title gives way to a display that is redrawn under the log, and cleared at the end', async () => {
  const {type, lines} = onTerminal(`
    displayText: () => 'Title',
    *run() {
      let key = 'none'
      const map = picture({width: 1, height: 1, description: 'A map'})
      yield startDisplay(() => (key === 'none' ? ['one', map, 'three'] : key))
      while (key !== 'q') yield log('\\x1b[2J' + (key = yield waitForChar()))
    }`)
  await expect.poll(lines).toEqual(['Title', 'Press any key to start.'])
  type('x')
  await expect.poll(lines).toEqual(['one', '[A map]', 'three'])
  type(`${UP}\x1b`)
  await expect.poll(lines).toEqual(['␛[2JArrowUp', '␛[2JEscape', 'Escape'])
  type('q')
  await expect.poll(lines).toEqual(['␛[2JArrowUp', '␛[2JEscape', '␛[2Jq'])
})

test('a display wraps with its colours, and follows the width of the window', async () => {
  const {lines, colorAt, resize} = onTerminal(
    `*run() {
      yield log('kept')
      yield startDisplay(() => color('#123456', 'some 漢字漢字漢字 words'))
      yield waitForChar()
    }`,
    {columns: 11, env: {FORCE_COLOR: '3'}},
  )
  await expect.poll(lines).toEqual(['kept', 'some', '漢字漢字漢', '字 words'])
  expect(colorAt(3, 3)).toBe(0x123456)
  resize(30)
  await expect.poll(lines).toEqual(['kept', 'some 漢字漢字漢字 words'])
})

test('a display that is too tall scrolls, and leaves room for the question', async () => {
  const {lines, type} = onTerminal(
    `*run() { yield startDisplay(() => range(1, 9)); yield waitForInput() }`,
    {rows: 4},
  )
  await expect.poll(lines).toEqual(['1', '2', 'Rows 1–2 of 9 · PgUp PgDn: scroll', '>'])
  type('\x1b[6~'.repeat(9))
  await expect.poll(lines).toEqual(['8', '9', 'Rows 8–9 of 9 · PgUp PgDn: scroll', '>'])
})

test('a prompt is edited as in a shell, and pasted lines outlast a wait', async () => {
  const {lines, type, paste, cursor} = onTerminal(
    `*run() { for (;;) { yield log(yield waitForInput('Say')); yield wait(0.02) } }`,
  )
  await expect.poll(lines).toEqual(['Say', '>'])
  type(`one two\x17漢e\u0301\x7f字${LEFT}`)
  await expect.poll(lines).toEqual(['Say', '> one 漢字'])
  expect(cursor()).toEqual([8, 1])
  type(`\x01\x1b[3~O\r${UP}!\r`)
  paste('a\r\nb\nc')
  await expect.poll(lines).toEqual(['One 漢字', 'One 漢字!', 'a', 'b', 'Say', '> c'])
})

test('a long menu keeps the marked option in sight, and typing narrows it', async () => {
  const {lines, type} = onTerminal(
    `*run() { yield log(yield choose('Which?', range(1, 30).map(String))) }`,
    {rows: 5},
  )
  const keys = 'Choose with ↑ ↓ and Enter, or by typing.'
  type(UP)
  await expect.poll(lines).toEqual(['Which?', '  28', '  29', '> 30', keys])
  type(`2${DOWN}\r`)
  await expect.poll(lines).toEqual(['20'])
})

test('a form is filled in field by field, and goes back to one that it refuses', async () => {
  const {lines, type, paste} = onTerminal(
    `*run() {
      const answers = yield form({
        Cups: numberInput(1, undefined, {max: 5}), Hot: checkboxInput(),
        Kind: choiceInput(['Tea', 'Coffee']), Note: textInput(),
      }, {submit: 'Order'})
      yield log(Object.values(answers).join())
    }`,
  )
  type(`0\r \t${RIGHT}${DOWN}`)
  paste('a\nb')
  type('\r')
  await expect
    .poll(lines)
    .toEqual([
      '> Cups  10',
      '        It must be at most 5.',
      '  Hot   [x]',
      '  Kind  ‹ Coffee ›',
      '  Note  a',
      '        b',
      'Enter: next · ↑ ↓: move',
    ])
  type(`\x7f${UP}\r`)
  await expect.poll(lines).toEqual(['1,true,Coffee,a', 'b'])
})

test('a key is let go by itself', async () => {
  const {lines, type} = onTerminal(`*run() {
    for (;;) yield log(Object.values(yield waitForEvent('keyDown', 'keyUp')).join())
  }`)
  type('a')
  await expect.poll(lines).toEqual(['keyDown,a', 'keyUp,a'])
})

test('wrapping loses nothing but spaces, and no row is too wide', () => {
  const piece = fc.constantFrom('a', 'word', ' ', '\t', '\n', '漢', '👨‍👩‍👧', 'e\u0301')
  const texts = fc.array(piece, {maxLength: 40}).map((pieces) => pieces.join(''))
  fc.assert(
    fc.property(texts, fc.integer({min: 4, max: 20}), fc.boolean(), (text, columns, hasCaret) => {
      const rows = wrap(text, columns, hasCaret ? text.length : undefined)
      const shown = rows.map((row) => row.text)
      expect(Math.max(...shown.map((row) => stringWidth(row)))).toBeLessThanOrEqual(columns)
      expect(shown.join('').replace(/ /g, '')).toBe(text.replace(/\s/g, ''))
      expect(rows.at(-1).caret !== undefined).toBe(hasCaret)
    }),
    {seed: 8},
  )
})
