import {expect, test} from 'vitest'
import {crashOf, play} from './support'

const CALLS = ['yield ask', 'yield ask()', 'yield* ask()', 'yield* ask']
const DIVE = `*dive(depth) { return depth === 1 ? 1 : 1 + (YIELD dive(depth - 1)) }`

test.each(CALLS)('%s runs a subroutine and gives its return value', (call) => {
  const game = play(`yield log(${call})`, `*ask() { return (yield waitForChar()) + '!' }`)
  expect(game.press('a').log).toEqual(['a!'])
})

test.each(CALLS)('the error of %s can be caught', (call) => {
  const game = play(
    `try { ${call} } catch (error) { yield log(error.message) }`,
    `*ask() { yield wait(1); throw new Error('no luck') }`,
  )
  expect(game.pass(1).log).toEqual(['no luck'])
})

test('yield* takes a list of effects', () => {
  expect(play(`yield* ['a', 'b'].map(log)`).log).toEqual(['a', 'b'])
})

test.each(['yield', 'yield*'])('routines nest 100,000 deep with %s, and no deeper', (keyword) => {
  const dive = DIVE.replace('YIELD', keyword)
  expect(play(`yield log(yield dive(99999))`, dive).log).toEqual(['99999'])
  expect(crashOf(`yield dive(100000)`, dive).message).toBe(
    'Routines are nested more than 100,000 deep, which is the limit.',
  )
})

test('a crash gives its message, its line and the routines that it happened in', () => {
  const problem = crashOf(
    `yield outer()`,
    `*outer() { yield inner() },
     *inner() {
       yield log('so far')
       throw new Error('stuck')
     }`,
  )
  expect([problem.message, problem.location.line]).toEqual(['Error: stuck', 5])
  expect(problem.routines.map(({name, location}) => `${name}:${location.line}`)).toEqual([
    'inner:5',
    'outer:2',
    'run:1',
  ])
})

test.each([
  ['5', 'the number 5'],
  [`'hi'`, 'the text "hi"'],
  ['', 'undefined'],
  ['null', 'null'],
  ['[log(1)]', '[log(…)]'],
  [`{type: 'log'}`, '{type: "log"}'],
  ['waitForChar', 'the function waitForChar'],
  ['Promise.resolve()', 'a promise'],
])('yield %s is an error that says what was yielded', (value, what) => {
  expect(crashOf(`\nyield ${value};`)).toMatchObject({
    message: `A routine can yield only effects and routines, but this yielded ${what}.`,
    location: {line: 2},
  })
})
