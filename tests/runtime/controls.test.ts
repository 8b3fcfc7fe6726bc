import {expect, test} from 'vitest'
import {withFix} from '../support/advice'
import {check, failureOf, run} from '../support/engine'

const LOOP = `*run() {
  let x = 0
  yield startDisplay(() => x)
  while (true) {
    const {held, pressed, clicks} = yield waitForFrame()
    if (held.includes('a')) x++
    for (const item of [...pressed, ...clicks]) yield log(item)
  }
}`
const up = (key) => ({eventType: 'keyUp', key})

test('a key is held until it is let go, and is pressed once however often it repeats', async () => {
  const body = `simulate(run)
    .receive(keyDown('a')).wait(0.5).receive(keyDown('a')).wait(0.5).receive(keyUp('a')).wait(1)
    .type('a').receive(pointerDown(1, 2)).wait(1)
    .assertDisplay(is, '60')
    .assertLog(is, 'a\\na\\n{x: 1, y: 2}')`
  expect(await failureOf(body, LOOP)).toBeUndefined()
})

test('waitForEvent gives key-ups and the pointer only when asked', () => {
  const logged = (types) =>
    run(`define({*run() { for (;;) yield log((yield waitForEvent(${types})).eventType) }})`)
      .press('a')
      .send(up('a'))
      .send({eventType: 'pointerDown', x: 0, y: 0}).log
  expect(logged('')).toEqual(['keyDown'])
  expect(logged("'keyUp', 'pointerDown'")).toEqual(['keyUp', 'pointerDown'])
})

test('events that a program has no use for start nothing and are not recorded', () => {
  const game = run('define({displayText: () => 1, *run() { yield waitForChar() }})').send(up('a'))
  expect(game.frame.phase).toBe('title')
  expect(
    game.press('a').send(up('a')).send({eventType: 'pointerMove', x: 0, y: 0}).frame.timeline
      .length,
  ).toBe(1)
})

test('held keys are replayed and saved as a test, and let go when playing on', async () => {
  const source = `define({${LOOP}})`
  const game = run(source).pass(0.11).press('a').pass(0.5).send(up('a')).pass(0.2)
  const {fix, message} = game.ask('test')
  expect([message, (await check(withFix(source, fix))).verdict]).toEqual([undefined, 'passed'])
  expect(game.edit(source.replace('() => x', '() => x + 100')).frame.display).toEqual(['130'])
  expect(game.command('seek', 17).command('playOn').pass(1).frame.display).toEqual(['110'])
})

test('tones with no wait between them make one tune, and a replay is silent', () => {
  const source =
    'define({*run() { for (;;) { yield waitForChar(); yield tone(440, 1); yield tone(0, 2) } }})'
  const game = run(source).press('a')
  expect(game.tones).toEqual([
    [
      {frequency: 440, seconds: 1},
      {frequency: 0, seconds: 2},
    ],
  ])
  game.edit(source.replace('440', '220')).command('seek', 0).command('seek').press('a')
  expect(game.tones.map(([first]) => first.frequency)).toEqual([440, 220])
})

test('waitForChar can give up, and a frame after it is not held back by its time', () => {
  const game = run(
    "define({*run() { for (const n of [1, 9]) yield log(yield waitForChar(n)); yield waitForFrame(); yield log('frame') }})",
  )
  expect(game.pass(2).press('a').pass(0.02).log).toEqual(['undefined', 'a', 'frame'])
})

test('getState gives the state, and is no action', () => {
  const game = run('define({getStateType: () => isNumber, *run() { yield log(yield getState()) }})')
  expect(game).toMatchObject({log: ['0'], savedState: undefined})
  expect(run('define({*run() { yield getState() }})').frame.problem.hint).toMatch(
    /^Add: getStateType/,
  )
})
