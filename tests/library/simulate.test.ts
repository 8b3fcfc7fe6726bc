import {expect, test} from 'vitest'
import {check, failureOf} from '../support/engine'

const ROUTINES = `
  getStateType() { return {coins: isNumber, owner: isString} },
  reducer(state, coins) { return {...state, coins: state.coins + coins} },
  *shop() {
    yield startDisplay(({coins}) => ['Shop', coins])
    yield perform(Number(yield waitForInput('How many?')))
    yield log('Thanks')
    yield log('Bye')
    yield waitForChar()
  },
  *keys() { for (;;) yield log(yield waitForChar()) },
  *events() { for (;;) { const event = yield waitForEvent(); yield log(event.key ?? event.elapsedFrames) } },
  *ticks(seconds) { const start = Date.now(); for (;;) { yield wait(seconds); yield log(Date.now() - start) } },
  *dice() { yield log(Math.random()) },
  *trap() { yield waitForEvent(); throw new Error('snap') }`

const messageOf = async (body) => (await failureOf(body, ROUTINES))?.message

test.each([
  [
    'the display includes a pending prompt',
    `simulate(shop).assertDisplay(is, 'Shop\\n0\\nHow many?')`,
  ],
  [
    'keys type into the prompt',
    `simulate(shop).type('12').receive(keyDown('Backspace')).assertDisplay(is, 'Shop\\n0\\nHow many?\\n1')`,
  ],
  [
    'a line break is Enter',
    `simulate(shop).type('12\\n').assertDisplay(is, 'Shop\\n12').assertLog(is, 'Thanks\\nBye')`,
  ],
  [
    'a finished routine has no display, and ignores input',
    `simulate(shop).type('1\\nabc').wait(5).assertDisplay(isEmpty)`,
  ],
  [
    'type presses one key for each character',
    `simulate(keys).type('a👩‍🚀\\r\\n').assertLog(is, 'a\\n👩‍🚀\\nEnter')`,
  ],
  [
    'each simulation has a fresh state',
    `simulate(shop).type('2\\n'); simulate(shop).assertState(equals, {coins: 0, owner: ''})`,
  ],
  [
    'a given state is where it starts',
    `simulate(shop, {state: {coins: 5, owner: 'Io'}}).type('2\\n').assertState(equals, {coins: 7, owner: 'Io'})`,
  ],
  [
    'a given state gets defaults for the keys it lacks',
    `simulate(shop, {state: {coins: 5}}).assertState(equals, {coins: 5, owner: ''})`,
  ],
  [
    'time passes only in wait, and Date follows it',
    `simulate(ticks(2)).assertLog(isEmpty).wait(3).assertLog(is, '2000').wait(1).assertLog(is, '2000\\n4000')`,
  ],
  ['decimal waits add up', `simulate(ticks(0.1)).wait(0.3).assertLog(is, '100\\n200\\n300')`],
  [
    'a year costs no real time',
    `simulate(ticks(86400)).wait(365 * 86400).assertLog(contains, '31536000000')`,
  ],
  [
    'a second is 60 frames',
    `simulate(events).wait(1).assertLog(is, Array(60).fill(1).join('\\n'))`,
  ],
  [
    'a received frame arrives once',
    `simulate(events).receive(animationFrame(3)).type('k').receive(animationFrame()).assertLog(is, '3\\nk\\n1')`,
  ],
  [
    'a received frame moves the clock',
    `simulate(ticks(1)).receive(animationFrame(59)).assertLog(isEmpty).receive(animationFrame(1)).assertLog(is, '1000')`,
  ],
  [
    'a seed fixes Math.random',
    `Math.random(); simulate(dice, {seed: 1}).assertLog(is, '0.6270739405881613')`,
  ],
  [
    'two simulations do not share a clock',
    `const one = simulate(ticks(1)); simulate(ticks(1)).wait(9); one.wait(1).assertLog(is, '1000')`,
  ],
  [
    'do calls its function with the simulator',
    `simulate(keys).do((game) => { game.type('a') }).type('b').assertLog(is, 'a\\nb')`,
  ],
])('%s', async (_, body) => {
  expect(await messageOf(body)).toBeUndefined()
})

test.each([
  [`assertDisplay(contains, 'Inn')`, '"Shop\\n0\\nHow many?"\ncontains\n  "Inn"'],
  ['assertLog(not(isEmpty))', '""\nnot(isEmpty)'],
  [`assertState(hasEntry, 'coins', 1)`, '{coins: 0, owner: ""}\nhasEntry\n  "coins"\n  1'],
  ['assertLog(is)', '""\nis\nbut is needs an expected value to compare with.'],
])('.%s fails as assert does', async (call, message) => {
  expect(await messageOf(`simulate(shop).${call}`)).toBe(`Tried to assert that\n  ${message}`)
})

test.each([`type('a')`, 'wait(1)', 'receive(animationFrame())'])(
  'a crash is thrown from the .%s that caused it',
  async (call) => {
    const body = `const game = simulate(trap); try { game.${call} } catch (error) { throw new Error('caught ' + error.message) }`
    expect(await messageOf(body)).toBe('Error: caught snap')
  },
)

test('a crash before the first wait, or in a view, is thrown from simulate', async () => {
  expect(await messageOf('simulate(function* () { oops })')).toBe(
    'ReferenceError: oops is not defined',
  )
  expect(
    await messageOf('simulate(function* () { yield startDisplay(() => oops); yield wait(1) })'),
  ).toBe('ReferenceError: oops is not defined')
})

test.each([
  [
    'simulate(reducer)',
    'simulate needs a routine (a function with a * before its name), but got the function reducer.',
  ],
  [
    'simulate(shop, {coins: 1})',
    'simulate needs options such as {state, seed, now}, with a whole number as the seed and a date as now, but got {coins: 1}.',
  ],
  [
    `simulate(shop, {state: {coins: '1'}})`,
    'The state given to simulate does not fit: state.coins should be isNumber, but is "1"',
  ],
  [
    `simulate(shop).receive('a')`,
    '.receive needs an event, such as one made by keyDown or animationFrame, but got the text "a".',
  ],
  [
    `keyDown('Shift')`,
    'keyDown needs one character or one of Enter, Backspace, Escape, ArrowUp, ArrowDown, ArrowLeft, ArrowRight, but got the text "Shift".',
  ],
  ['animationFrame(-1)', 'animationFrame needs a number of frames, but got the number -1.'],
  [
    'simulate(shop).assertDisplay()',
    '.assertDisplay needs a comparison such as is, equals or contains, but got undefined.',
  ],
  [
    'simulate(shop).do(function* () { assert(false) })',
    '.do needs a plain function, not a routine or an async one.',
  ],
  [
    'simulate(shop).do(async () => {})',
    '.do needs a plain function, not a routine or an async one.',
  ],
])('%s is an error', async (body, message) => {
  expect(await messageOf(body)).toBe(message)
})

test('a state is refused by a program that has no type for it', async () => {
  const {message} = await failureOf('simulate(run, {state: 1})', '*run() {}')
  expect(message).toBe('simulate was given a state, but getStateType is not defined.')
})

test('console.log in a simulation goes under its test', async () => {
  const {results} = await check(
    `define({*run() { console.log('peek') }, 'test it'() { simulate(run).assertLog(isEmpty) }})`,
  )
  expect(results).toMatchObject([{problem: undefined, printed: ['peek']}])
})
