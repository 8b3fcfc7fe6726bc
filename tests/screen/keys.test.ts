import {expect, test} from 'vitest'
import {keyOf} from '../../src/screen/keys'

function press(key, held = '') {
  const holds = (name) => held.split('+').includes(name)
  return {
    key,
    ctrlKey: holds('Ctrl'),
    altKey: holds('Alt'),
    metaKey: holds('Cmd'),
    getModifierState: holds,
  }
}

test.each([
  ['a'],
  ['A', 'Shift'],
  [' '],
  ['é'],
  ['😀'],
  ['Enter'],
  ['Escape'],
  ['ArrowLeft', 'Shift'],
  ['@', 'AltGraph'],
  ['ł', 'Ctrl+Alt+AltGraph'],
  ['€', 'Ctrl+Alt'],
])('%j reaches the program (held: %s)', (key, held) => {
  expect(keyOf(press(key, held), false)).toBe(key)
})

test.each([
  ['Shift', 'Shift'],
  ['AltGraph', 'AltGraph'],
  ['Dead'],
  ['Tab'],
  ['F5'],
  ['c', 'Ctrl'],
  ['r', 'Cmd'],
  ['d', 'Alt'],
  ['t', 'Ctrl+Alt'],
  ['ArrowLeft', 'Alt'],
])('%j does not (held: %s)', (key, held) => {
  expect(keyOf(press(key, held), false)).toBeUndefined()
})

test('Option types characters on Apple keyboards', () => {
  expect(keyOf(press('@', 'Alt'), true)).toBe('@')
})
