import {expect, test} from 'vitest'
import {run} from '../support/engine'

const GAME = `define({
  getStateType: () => ({coins: isNumber}),
  reducer: (state, amount) => ({coins: state.coins + amount}),
  *run() {
    let rolls = ''
    yield startDisplay(({coins}) => 'Coins ' + coins + ', rolls ' + rolls)
    while (true) {
      const key = yield waitForChar()
      rolls += Math.ceil(Math.random() * 6)
      yield perform(1)
      yield log('took ' + key)
    }
  },
})`

const played = () =>
  run(GAME)
    .press(...'abcd')
    .pass(1)
const edited = (before, after) => played().edit(GAME.replace(before, after))

test('an edit to a waiting routine shows at once, with the same locals, dice and log', () => {
  const untouched = played()
  const game = played()
  const {savedState, stateEvents} = game
  game.edit(GAME.replace("'Coins '", "'Gold '").replace('took', 'got')).pass(1)
  expect(game.frame.display).toEqual([untouched.frame.display[0].replace('Coins', 'Gold')])
  expect(game).toMatchObject({log: untouched.log, savedState, stateEvents})

  expect(game.press('e').frame.display).toEqual([
    untouched.press('e').frame.display[0].replace('Coins', 'Gold'),
  ])
  expect(game.log.slice(-2)).toEqual(['took d', 'got e'])
})

test.each([
  ['differs', '+ amount', '+ 10 * amount'],
  ['differs', 'perform(1)', 'perform(2)'],
  ['crashed', 'rolls +=', 'missing.rolls +='],
  ['finished', 'while (true)', 'if (true)'],
  ['ran away', 'yield perform(1)', 'while (true);'],
  ['ran away', 'yield perform(1)', 'for (;;) try { for (;;) yield wait(0) } catch {}'],
  ['ran away', '({coins}) =>', '({coins}) => { for (;;); }, () =>'],
])(
  'a replay that %s (%s to %s) leaves the run and its saved state alone',
  (refusal, before, after) => {
    const game = run(GAME, undefined, {tick: 0.05})
      .press(...'abcd')
      .pass(1)
    const {savedState, frame} = game
    game.edit(GAME.replace(before, after)).pass(5)
    expect(game.frame).toMatchObject({
      phase: 'running',
      display: frame.display,
      timeline: {refusal},
    })
    expect(game.savedState).toBe(savedState)
    expect(game.edit(GAME).pass(1).frame.timeline.refusal).toBeUndefined()
  },
)

test("the replay's result can be taken, and that can be undone", () => {
  const game = edited('+ amount', '+ 10 * amount')
  const {savedState} = game
  expect(game.command('takeReplay').pass(1).frame.display[0]).toMatch(/^Coins 40,/)
  expect(game.savedState).not.toBe(savedState)
  expect(game.command('undo').pass(1).savedState).toBe(savedState)
  expect(game.press('e').frame.display[0]).toMatch(/^Coins 14,/)
})

test('an edit that hot swap can take does not recompute the locals', () => {
  const source =
    'define({step: (n) => n + 1, *run() { let n = 0; yield startDisplay(() => n); for (;;) { yield waitForChar(); n = step(n) } }})'
  expect(
    run(source).press('a', 'a').edit(source.replace('+ 1', '+ 10')).press('a').frame.display,
  ).toEqual(['12'])
})

test('a pause that is added drops no keys', () => {
  expect(
    edited("yield log('took ' + key)", "yield wait(1); yield log('took ' + key)").frame.display,
  ).toEqual(played().frame.display)
})

test('an edited wait applies from now on, and the earlier ones do not add up', () => {
  const source =
    'define({*run() { let n = 0; yield startDisplay(() => n); for (;;) { yield wait(1); n++ } }})'
  const game = run(source).pass(10).edit(source.replace('wait(1)', 'wait(2)'))
  expect([game.frame.display, game.pass(4).frame.display]).toEqual([['10'], ['12']])
})

test('top-level variables and random numbers are as they were', () => {
  const source =
    "const secret = Math.random(); let n = 0; define({*run() { yield startDisplay(() => ['a', secret, n]); for (;;) { yield waitForChar(); n++ } }})"
  const game = run(source).press('a', 'a')
  const [, secret] = game.frame.display
  expect(game.edit(source.replace("'a'", "'b'")).frame.display).toEqual(['b', secret, '2'])
})

test('code that goes on from a replay has no time limit', () => {
  const source =
    "define({*run() { yield waitForChar('a'); const end = Date.now() + 9000; while (Date.now() < end); yield log('done') }})"
  const game = run(source, undefined, {tick: 1}).edit(source.replace("'a'", "'b'")).pass(1)
  expect(game.frame.isOutdated).toBe(false)
  expect(game.press('a').pass(1).log).toEqual(['done'])
})

test('a click and a field are found again under a reworded label, and otherwise the replay is refused', () => {
  const source = `define({*run() {
    const way = yield choose('Go', {North: 1, South: 2})
    const [name] = Object.values(yield form({Name: lineInput()}))
    yield output(way + name)
  }})`
  const game = run(source)
    .send({eventType: 'choice', label: 'South', nth: 1})
    .send({eventType: 'formFieldChange', label: 'Name', value: 'Ada'})
    .press('Enter')
  game.edit(
    source.replace('South', 'Down').replace('Name', 'Who').replace('way + name', 'name + way'),
  )
  expect(game.frame.display).toEqual(['Ada2'])
  expect(game.ask('test').fix.edits[0].insert).toContain("choice('Down')")
  expect(game.edit(source.replace(', South: 2', '')).frame).toMatchObject({
    display: ['Ada2'],
    timeline: {refusal: 'strayed'},
  })
})
