import {describe, expect, test} from 'vitest'
import {progressOf, steps} from '../../src/ide/docs/tutorial'
import {check, run} from '../support/engine'

describe.for(steps)('step $number', (step) => {
  test('starts red, with its task in a comment and no warning', async () => {
    const report = await check(step.starter)
    expect(report).toMatchObject({verdict: 'failed', warnings: []})
    expect(progressOf(step, report)).toBe('red')
    expect(step.starter).toMatch(new RegExp(`^// Step ${step.number}\\. `))
    expect(step.place.anchor).toMatch(new RegExp(`^${step.number}-`))
  })

  test('is done with its solution', async () => {
    for (const {before} of step.changes) expect(step.starter.split(before)).toHaveLength(2)
    const report = await check(step.solution)
    expect(report).toMatchObject({verdict: 'passed', warnings: []})
    expect(progressOf(step, report)).toBe('done')
  })
})

test("the ids under which learners' projects are stored stay as they are", () => {
  expect(steps.map(({projectId}) => projectId)).toEqual([
    'tutorial-put-words-on-the-screen',
    'tutorial-fill-in-a-blank',
    'tutorial-write-a-function',
    'tutorial-make-a-decision',
    'tutorial-one-thing-after-another',
    'tutorial-ask-the-player',
    'tutorial-go-round-again',
    'tutorial-remember-the-wins',
    'tutorial-show-the-score',
    'tutorial-write-a-test-of-your-own',
  ])
})

test('deleting the test does not finish a step', async () => {
  expect(progressOf(steps[0], await check('define({})'))).toBe('test missing')
})

test('a warning holds a step back', async () => {
  const twice = `define({displayText() {}})\n${steps[0].solution}`
  expect(progressOf(steps[0], await check(twice))).toBe('warning')
})

describe('the last step', () => {
  const {starter, changes, solution} = steps.at(-1)
  const [ownTest, mending] = changes
  const failuresWith = async ({before, after}) =>
    (await check(starter.replace(before, after))).results.map(({name}) => name)

  test("waits for the learner's test, which then fails until the bug is mended", async () => {
    expect(await failuresWith(mending)).toEqual(['test your name for it goes here'])
    expect(await failuresWith(ownTest)).toEqual(['test a word is not a guess'])
  })

  test('has the bug that it tells of', () => {
    expect(run(starter).enter('banana').log).toEqual(['banana: Correct!'])
  })

  test('ends in a game that can be won, and that remembers it', () => {
    const game = run(solution).enter('banana')
    for (let guess = 1; guess <= 10 && !game.log.at(-1).endsWith('Correct!'); guess++) {
      game.enter(String(guess))
    }
    expect(game.log[0]).toBe('banana: Not a number')
    expect(run(solution, game.savedState).frame.display).toEqual(['Guess my number', 'Wins: 1'])
  })
})
