import {expect, test} from 'vitest'
import {piped} from './support'

const ECHO = 'for (;;) { yield log(yield waitForInput("Word?")); yield wait(0.001) }'
const MENU = `for (;;) yield log(yield choose('Size?', ['Small', 'Large', 'Larger'], {cancel: 'No'}))`
const FORM = `for (;;) yield log(yield form({
  Name: lineInput('Bo'), Cups: numberInput(1), Hot: checkboxInput(), Kind: choiceInput(['Tea', 'Coffee']),
}, {cancel: 'No'}))`

test('lines wait for their prompts, however they are cut up and ended', async () => {
  const [start, rest] = [Buffer.from('é').subarray(0, 1), Buffer.from('é').subarray(1)]
  expect(await piped(ECHO, '\ufeffa\tb\r', '\n\ncaf', start, rest, '\nlast')).toEqual([
    'a\tb',
    '',
    'café',
    'last',
    'The input ran out while the program was waiting for a line for “Word?”.',
  ])
})

test('keys come one at a time, under the names that the page gives them', async () => {
  const keys = 'for (;;) { yield wait(0.001); yield log(yield waitForChar()) }'
  expect(await piped(keys, 'a👨‍👩‍👧\x1b', '[A\x1bx\x01\x7f\n')).toEqual([
    ...['a', '👨‍👩‍👧', 'ArrowUp', 'Escape', 'x', 'Backspace', 'Enter'],
    'The input ran out while the program was waiting for a key.',
  ])
})

test('a wait with an end goes on without input, and one for the pointer cannot', async () => {
  const body = `yield log(yield waitForChar(0.001)); yield waitForEvent('pointerDown')`
  expect(await piped(body)).toEqual([
    'undefined',
    'The program waits for the pointer, and the input has only keys.',
  ])
})

test('processes take lines in the order in which they asked, beside a timer and a crash', async () => {
  const body = `
    const main = yield self()
    yield spawn(function* () { for (;;) yield wait(0.001) })
    yield spawn(function* () { null.x })
    for (const name of 'AB') yield spawn(function* () { yield send(main, name + (yield waitForInput(name))) })
    yield log(yield recv())
    yield log(yield recv(undefined, 0.01))
    yield recv()`
  expect(await piped(body, '1\n')).toEqual([
    expect.stringMatching(/^Process 3 .*crashed at line 4 of main\.js: TypeError/),
    'A1',
    'undefined',
    'The input ran out while the program was waiting for a line for “B”.',
  ])
})

test('a line picks from a menu, and one that matches nothing is refused', async () => {
  expect(await piped(MENU, 'large\n\nger\n\x1b[B\n\x1bHuge\n')).toEqual([
    ...['Large', 'Small', 'Larger', 'Large', 'undefined'],
    'The input has “Huge”, but no option for “Size?” matches that.',
  ])
  expect(await piped(MENU, 'Large')).toEqual([
    'Large',
    'The input ran out while the program was waiting for a choice for “Size?”.',
  ])
})

test('a form takes a line for each field, and says which answer it refuses', async () => {
  expect(await piped(FORM, 'Ada\n2\nyes\ncoffee\n', '\n\n\n\n', 'Cy\n\x1b', '\nx\n\n\n')).toEqual([
    '{Name: "Ada", Cups: 2, Hot: true, Kind: "Coffee"}',
    '{Name: "Bo", Cups: 1, Hot: false, Kind: "Tea"}',
    'undefined',
    expect.stringMatching(/^The form does not take “x” for “Cups”\. .*not a number/),
  ])
  expect(await piped(FORM, '\n\nmaybe\n')).toEqual([
    'The form does not take “maybe” for “Hot”. Answer yes or no.',
  ])
  expect(await piped(FORM, '\n\n\nMilk\n')).toEqual([
    'The form does not take “Milk” for “Kind”. Choose one of: Tea, Coffee.',
  ])
})

test('each frame gets one key, but not from a line that a prompt will want', async () => {
  const body = `
    for (let keys = 0; keys < 3; ) {
      const {held, pressed} = yield waitForFrame()
      if (pressed.length > 0) yield log(held.join() + ++keys)
    }
    for (;;) { yield log(yield waitForInput()); yield waitForFrame() }`
  expect((await piped(body, 'aabRUN\nLIST\n')).slice(0, -1)).toEqual([
    'a1',
    'a2',
    'b3',
    'RUN',
    'LIST',
  ])
})
