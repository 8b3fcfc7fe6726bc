// More play than the examples' own tests should carry, since those run on every keystroke.
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {gallery} from '../../src/examples/gallery'
import {run} from '../support/engine'

function start(folder) {
  const {files} = gallery.find((example) => example.folder === folder)
  return run(Object.fromEntries(files.map(({name, text}) => [name, text])))
}

test('no line crashes BASIC or keeps it from its prompt', () => {
  const words = `PRINT LET INPUT IF THEN GOTO GOSUB RETURN FOR TO STEP NEXT END REM RUN LIST NEW NOT
    MID$ SPC SQR A A$ "x" " 0 10 1E999 .5 = < + - / ^ ( ) , ; : 🎳 constructor`.split(/\s+/)
  const junk = fc.array(fc.constantFrom(...words), {maxLength: 4}).map((line) => line.join(' '))
  const opening = fc.constantFrom('', '10 ', 'PRINT ', '20 A = ', 'FOR A = 0 TO ', 'IF A = 0 THEN ')
  const game = start('basic')
  for (const line of fc.sample(fc.tuple(opening, junk), {seed: 1, numRuns: 1000})) {
    game.enter(line.join('')).press('Escape').pass(0.05)
    expect([line, game.frame.problem, game.frame.waitingFor]).toEqual([line, undefined, 'line'])
  }
})

test('an Escape at the BASIC prompt does not break off the next program', () => {
  const count = 'FOR I = 1 TO 2000 : NEXT : PRINT I'
  const game = start('basic').enter(count).pass(1).press('Escape').enter(count).pass(1)
  expect(game.log.at(-1)).toBe('2001')
})

test('bowling scores random games as a plain count does', () => {
  const game = start('bowling').press('Enter')
  const tries = fc.array(fc.oneof(fc.nat(10), fc.constant(10)), {minLength: 21, maxLength: 21})
  for (const wishes of fc.sample(tries, {seed: 1, numRuns: 30})) {
    const rolls = []
    const roll = (standing) => rolls[rolls.push(Math.min(standing, wishes.pop())) - 1]
    const starts = Array.from({length: 10}, () => {
      const at = rolls.length
      if (roll(10) < 10) roll(10 - rolls[at])
      return at
    })
    const tenth = rolls.slice(starts[9])
    if (tenth[0] === 10) roll(10 - roll(10) || 10)
    else if (tenth[0] + tenth[1] === 10) roll(10)
    const score = starts
      .map((at) => rolls.slice(at, at + 3))
      .reduce((total, [a, b, c]) => total + a + b + (a + b >= 10 ? c : 0), 0)

    for (const pins of rolls) game.enter(String(pins))
    expect(game.frame.prompt.label).toContain(`Player 1 scores ${score}.`)
    game.enter('n').press('Enter')
  }
})
