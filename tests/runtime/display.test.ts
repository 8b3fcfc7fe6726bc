import {describe, expect, test} from 'vitest'
import {crashOf, play, program} from './support'

const displayOf = (lines) => play(`yield startDisplay(() => ${lines}); yield wait(1)`).frame.display

describe('startDisplay', () => {
  test.each([
    [`['a', 2, ['b'], 'c\\nd', '']`, ['a', '2', '["b"]', 'c', 'd', '']],
    [`'one'`, ['one']],
    ['({x: 1})', ['{x: 1}']],
    ['[]', []],
  ])('shows %s', (lines, shown) => {
    expect(displayOf(lines)).toEqual(shown)
  })

  test("sees the state and the routine's current locals", () => {
    const game = play(
      `let key = '?'
       yield startDisplay((state) => [key, state])
       for (;;) { key = yield waitForChar(); yield perform(5) }`,
      'getStateType: () => isNumber, reducer: (state, more) => state + more',
    )
    expect(game.frame.display).toEqual(['?', '0'])
    expect(game.press('k').frame.display).toEqual(['k', '5'])
  })

  test('covers earlier displays until its routine ends', () => {
    const game = play(
      `yield startDisplay(() => 'hall'); yield plain; yield cellar; yield waitForChar()`,
      `*plain() { yield waitForChar() },
       *cellar() { yield startDisplay(() => 'stairs'); yield startDisplay(() => 'cellar'); yield plain }`,
    )
    expect(game.frame.display).toEqual(['hall'])
    expect(game.press('a').frame.display).toEqual(['cellar'])
    expect(game.press('a').frame.display).toEqual(['hall'])
  })

  test('follows an edit with no key, and an error in the view lasts until an edit mends it', () => {
    const showing = (text) =>
      program(`yield startDisplay(view); yield wait(1)`, `view() { return ${text} }`)
    const game = play(`yield startDisplay(view); yield wait(1)`, `view() { return 'old' }`)
    expect(game.edit(showing('oops')).frame).toMatchObject({
      phase: 'running',
      problem: {message: 'ReferenceError: oops is not defined'},
    })
    expect(game.edit(showing(`'new'`)).frame).toMatchObject({display: ['new'], problem: undefined})
  })

  test('is cleared when run returns, while the log stays', () => {
    const {frame, log} = play(`yield startDisplay(() => 'a'); yield log('b'); yield wait(1)`).pass(
      1,
    )
    expect([frame.phase, frame.display, log]).toEqual(['finished', [], ['b']])
  })

  test('shows 5,000 lines, and marks the cut after them', () => {
    const all = Array.from({length: 5000}, (_, index) => `${index + 1}`)
    const cut = [...all, '… [cut: the display has at most 5,000 lines]']
    expect(displayOf('range(1, 5000)')).toEqual(all)
    expect(displayOf('range(1, 5001)')).toEqual(cut)
    expect(displayOf(`range(1, 200000).join('\\n')`)).toEqual(cut)
  })

  test('cuts a line after 10,000 characters', () => {
    expect(displayOf(`'x'.repeat(1e6)`)).toEqual([
      `${'x'.repeat(10_000)}… [cut: a line has at most 10,000 characters]`,
    ])
  })

  test.each([
    [`['a']`, '["a"]'],
    ['run', 'the function run'],
  ])('refuses %s as a view', (view, got) => {
    expect(crashOf(`yield startDisplay(${view})`).message).toBe(
      `startDisplay needs a function that returns lines, but got ${got}.`,
    )
  })
})

test('output shows its message until Space is pressed', () => {
  const game = play(`yield startDisplay(() => 'map'); yield output(['a', 'b']); yield wait(1)`)
  expect(game.press('x', 'Enter').pass(60).frame.display).toEqual(['a', 'b'])
  expect(game.press(' ').frame.display).toEqual(['map'])
})
