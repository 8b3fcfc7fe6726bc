import {expect, test} from 'vitest'
import {Op} from '../../src/runtime/picture/drawing'
import {styledParts} from '../../src/runtime/styled-text'
import {check, failureOf, run, show} from '../support/engine'

const inPicture = (shapes) => `picture({width: 40, height: 20, description: 'It'}, ${shapes})`
const previewOf = async (value) => (await check(`define({displayText: () => ${value}})`)).preview

test('styles nest, and each line has its own', async () => {
  const {lines} = await previewOf("'a' + color('#f00', 'b' + bold('c\\nd')) + 'e'")
  expect(lines.map(styledParts)).toEqual([
    [{text: 'a'}, {text: 'b', color: 0xff0000}, {text: 'c', color: 0xff0000, bold: 1}],
    [{text: 'd', color: 0xff0000, bold: 1}, {text: 'e'}],
  ])
})

test('a test sees plain text, unless it expects styles', async () => {
  const routine = "*run() { yield log(bold(1)); yield output('a ' + color('red', 'b')) }"
  const passing =
    "simulate(run).assertLog(is, '1').assertDisplay(is, 'a b').assertDisplay(contains, color('red', 'b'))"
  expect(await failureOf(passing, routine)).toBeUndefined()
  const {message} = await failureOf(
    "simulate(run).assertDisplay(contains, color('blue', 'b'))",
    routine,
  )
  expect(message).toContain('"a ‹color #ff6b6b›b‹/›"')
})

test('what a player types or pastes has no styles', async () => {
  const styled = await show("color('red', 'x')")
  const game = run(`define({*run() {
    yield log(yield waitForInput())
    yield log((yield form({A: lineInput()})).A)
    yield log(yield waitForChar())
  }})`)
  game
    .enter(styled)
    .send({eventType: 'formFieldChange', label: 'A', value: styled})
    .press('Enter', ...styled)
  expect(game.log).toEqual(['x', 'x', 'x'])
})

test('a picture stands between lines, as its description', async () => {
  const {lines, pictures} = await previewOf(
    `['one\\ntwo', ${inPicture("circle(1, 2, 3, '#00f'), [false, [null]]")}, 'end']`,
  )
  expect(lines).toEqual(['one', 'two', '[It]', 'end'])
  expect(pictures).toMatchObject([{at: 2, width: 40, description: 'It'}])
  expect([...pictures[0].ops]).toEqual([Op.circle, 0xff, -1, 1, 1, 2, 3])
})

test.each([
  [
    "circle(1, 2, '3')",
    'The radius of a circle must be a number that is 0 or more, but is the text "3".',
  ],
  ['rectangle(1, NaN, 3, 4)', 'The y of a rectangle must be a finite number, but is NaN.'],
  ["circle(1, 2, 3, 'rde')", 'The fill of a circle must be a colour (black,'],
  ["circle(1, 2, 3, {strok: 'red'})", 'A circle has no strok. Did you mean stroke?'],
  ["{shape: 'cirle'}", 'There is no shape called "cirle". Did you mean circle?'],
  ['line([1, 2, 3, 4])', 'The points of a line must be an array of [x, y] pairs'],
  ["'words'", 'A picture can hold only shapes, but this one has the text "words".'],
  ['group(circle(1, 2, 3))', 'group needs an object of options first'],
  ["sprite(0, 0, ['ab'], {a: 'red'})", 'The palette of a sprite has nothing for "b".'],
  ["sprite(0, 0, ['a'], {a: 3})", 'In the palette of a sprite, "a" must be a colour'],
  ["tileMap(0, 0, 5, ['?'], {})", 'of a tileMap has nothing for "?".'],
  ['group({scale: 99}, range(0, 200).map(() => circle(0, 0, 1)))', 'more than 200 times over'],
  ['line(range(1, 50000).map((n) => [(n % 2) * 40, 0]))', 'more than 200 times over'],
  ['range(0, 20000).map((x) => circle(x, 0, 0.1))', 'A display can have at most 20,000 shapes'],
])('%s gets a message that names what is wrong', async (shape, message) => {
  expect(await show(inPicture(shape))).toContain(message)
})

test('a shape outside a picture is told where to go, and data with a key of that name is left alone', async () => {
  expect(await show('circle(1, 2, 3)')).toBe('A circle can be shown only in a picture.')
  expect(await show("{shape: 'circle'}")).toBe('{shape: "circle"}')
})

test('equal sprites share their pixels', async () => {
  const {pictures} = await previewOf(
    inPicture("range(1, 9).map((x) => sprite(x, 0, ['a.'], {a: '#123'}))"),
  )
  expect(pictures[0].arts.map(({pixels}) => [...pixels])).toEqual([
    [0x11, 0x22, 0x33, 255, 0, 0, 0, 0],
  ])
})

test('of a million tiles, only those in view are drawn', async () => {
  const map = "tileMap(0, 0, 10, Array(1000).fill('#'.repeat(1000)), {'#': 'red'})"
  const [{ops}] = (await previewOf(inPicture(`group({x: -5000, y: -5000}, ${map})`))).pictures
  const corners = [...ops.slice(6, -1)].filter((_, index) => index % 8 === 4)
  expect(new Set(corners)).toEqual(new Set([4990, 5000, 5010, 5020, 5030, 5040]))
  expect(corners).toHaveLength(24)
})

test('assertPicture sees the shapes in groups, and fails where there is no picture', async () => {
  const routine = `*run() { yield output(${inPicture('group({x: 1}, circle(1, 2, 3))')}) }`
  expect(
    await failureOf('simulate(run).assertPicture(contains, circle(1, 2, 3))', routine),
  ).toBeUndefined()
  expect(
    (await failureOf('simulate(run).assertPicture(contains, circle(1, 2, 4))', routine)).screen
      .pictures,
  ).toHaveLength(1)
  expect(
    (await failureOf("simulate(run).type(' ').assertPicture(isEmpty)", routine)).message,
  ).toMatch(/found no picture/)
})

test('bars are as tall as their values, from the line at zero', async () => {
  const bars = JSON.parse(
    await show(
      "JSON.stringify(barChart({a: 4, b: -2}).shapes.filter(hasEntry('shape', 'rectangle')))",
    ),
  )
  expect(bars[0].height).toBeCloseTo(2 * bars[1].height)
  expect(bars[0].y + bars[0].height).toBeCloseTo(bars[1].y)
  expect(await show("barChart({a: 4, b: -2}, {title: 'T'})")).toBe('[Bar chart of T. a: 4, b: -2.]')
})

test.each([
  '[]',
  '{}',
  '[0, 0]',
  '[7]',
  '[1e-9, 2e-9]',
  '[-1e300, 1e300]',
  '{a: [1], b: []}',
  'range(1, 5000)',
])('a chart of %s can be drawn', async (data) => {
  for (const chart of ['lineChart', 'barChart'])
    expect((await previewOf(`${chart}(${data})`)).pictures).toHaveLength(1)
})
