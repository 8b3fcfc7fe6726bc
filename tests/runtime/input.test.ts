import {describe, expect, test} from 'vitest'
import {play} from './support'

describe('waitForChar', () => {
  test('gives each character or named key', () => {
    const keys = ['a', 'Z', ' ', 'é', 'Enter', 'Backspace', 'Escape', 'ArrowUp', 'ArrowLeft']
    expect(play(`for (;;) yield log(yield waitForChar())`).press(...keys).log).toEqual(keys)
  })

  test('does not get a key that was pressed while nothing waited for one', () => {
    const game = play(`yield wait(1); yield log(yield waitForChar())`)
    expect(game.press('a').pass(5).press('b').log).toEqual(['b'])
  })
})

describe('waitForInput', () => {
  const ASKING = `yield log([yield waitForInput('Town?')])`

  test('shows its prompt under the display', () => {
    expect(play(`yield startDisplay(() => 'Map'); ${ASKING}`).frame).toMatchObject({
      display: ['Map'],
      waitingFor: 'line',
      prompt: {label: 'Town?', typed: ''},
    })
  })

  test('has an empty prompt unless given one', () => {
    expect(play(`yield waitForInput()`).frame.prompt.label).toBe('')
  })

  test.each([' Åre ', ''])('gives the line "%s" as it is, and takes its field away', (line) => {
    const {log, frame} = play(`${ASKING}; yield wait(1)`).enter(line)
    expect([log, frame.prompt]).toEqual([[`["${line}"]`], undefined])
  })

  test('takes keys too: Backspace removes a whole character, and other named keys type nothing', () => {
    const keys = ['Backspace', 'a', '👩‍🚀', 'Backspace', 'ArrowUp', 'Escape', 'b', 'Enter']
    expect(play(ASKING).press(...keys).log).toEqual(['["ab"]'])
  })
})

describe('waitForEvent', () => {
  const ECHO = `for (;;) yield log(yield waitForEvent())`
  const frameOf = (frames) => `{eventType: "animationFrame", elapsedFrames: ${frames}}`

  test('gives a key as an event', () => {
    expect(play(ECHO).press('k').log).toEqual(['{eventType: "keyDown", key: "k"}'])
  })

  test('gives 60 frames a second', () => {
    expect(play(ECHO).pass(10.001).log).toEqual(Array(600).fill(frameOf(1)))
  })

  test('counts missed frames in the next one', () => {
    expect(play(ECHO).pass(0.11, 35).log).toEqual([frameOf(3), frameOf(3)])
  })

  test('does not lose frames to a stream of keys', () => {
    const game = play(ECHO)
    for (let key = 0; key < 201; key++) game.pass(0.005).press('k')
    expect(game.log.filter((line) => line === frameOf(1))).toHaveLength(60)
  })

  test('does not lose the frames that were due when a key came', () => {
    const {log} = play(ECHO).pass(0.04, 100).press('k')
    expect(log).toEqual(['{eventType: "keyDown", key: "k"}', frameOf(2)])
  })
})
