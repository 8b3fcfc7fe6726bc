import {describe} from 'vitest'
import {testRows} from './support'

describe('doWith and _ pass a value through functions', () => {
  testRows([
    [`doWith('pots', reverse, replace('o', 'e'), uppercase)`, 'STEP'],
    ['_(range(1, 3), restOf, firstOf)', 2],
    ['doWith(7)', 7],
    [`doWith('a', uppercase('a'))`, 'doWith needs a function, but got the text "A".'],
  ])
})

describe('action makes an action creator', () => {
  testRows([
    [`action('x', 'y')(1, 2, 3)`, '{type: action("x", "y"), x: 1, y: 2}'],
    ['_(action(), (stop) => [stop().type === stop, stop().type === action()])', '[true, false]'],
    [
      `action('type')`,
      'action needs names for the keys, as text other than "type", but got the text "type".',
    ],
  ])
})
