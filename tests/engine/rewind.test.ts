import {readFileSync} from 'node:fs'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {playback, run} from '../support/engine'
import {restless, playOut} from '../support/restless'

const JAR = `define({
  getStateType: () => ({coins: isArrayOf(isString)}),
  drop: action('coin'),
  reducer: (state, {coin}) => ({coins: [...state.coins, coin]}),
  view: ({coins}) => 'Jar: ' + coins.join(''),
  *run() {
    yield startDisplay(view)
    while (true) yield turn
  },
  *turn() {
    const key = yield waitForChar()
    if (key === '!') throw 'bang'
    yield perform(drop(key))
    yield log(key)
  },
})`

const seen = ({frame, log}) => ({display: frame.display, problem: frame.problem?.message, log})

test('going back to any moment of any run shows what was shown then', () => {
  fc.assert(
    fc.property(restless, fc.array(fc.nat(), {minLength: 5}), (plan, picks) => {
      const moments = []
      const game = playOut(plan, (now) => {
        const {rows} = now.ask('details').details
        if (now.frame.timeline) moments[now.frame.timeline.length - 1] = {...seen(now), rows}
      })
      const known = [...moments.keys()].filter((at) => moments[at])
      for (const pick of picks) {
        const at = known[pick % known.length]
        game.command('seek', at).settle()
        if (at === moments.length - 1) break
        expect({...seen(game), rows: game.ask('details').details.rows}).toEqual(moments[at])
      }
    }),
    {seed: 1, numRuns: 60},
  )
})

test('the past takes no keys and saves nothing, and the present waits', () => {
  const game = run(JAR)
    .press(...'abc')
    .pass(1)
  const {savedState} = game
  game.command('seek', 1).press('x').pass(1)
  expect(game).toMatchObject({
    savedState,
    log: ['a'],
    frame: {timeline: {at: 1, label: 'key "a" at 0.00 s'}},
  })
  expect(seen(game.command('seek').press('d'))).toEqual({display: ['Jar: abcd'], log: [...'abcd']})
})

test('timers stand still while the past is shown', () => {
  const game = run(
    'define({*run() { for (let n = 1; ; n++) { yield wait(1); yield log(n) } }})',
  ).pass(2.5)
  game.command('seek', 0).pass(60).command('seek')
  expect([game.pass(0.4).log.length, game.pass(0.2).log.length]).toEqual([2, 3])
})

test('the past has the code that it had, until the code is edited there', () => {
  const game = run(JAR).press('a', 'b').edit(JAR.replace('Jar', 'Pot')).press('c')
  expect(game.command('seek', 1).frame.display).toEqual(['Jar: a'])
  expect(game.edit(JAR.replace('Jar', 'Urn')).frame.display).toEqual(['Urn: a'])
  expect(game.command('seek').frame.display).toEqual(['Urn: abc'])
})

test('playing on from the past saves its state, and can be undone', () => {
  const game = run(JAR)
    .press(...'abc')
    .command('seek', 1)
    .command('playOn')
    .press('z')
    .pass(1)
  expect(seen(game)).toEqual({display: ['Jar: az'], log: ['a', 'z']})
  expect(run(JAR, game.savedState).frame.display).toEqual(['Jar: az'])
  expect(seen(game.command('undo').press('d').pass(1))).toEqual({
    display: ['Jar: abcd'],
    log: [...'abcd'],
  })
  expect(run(JAR, game.savedState).frame.display).toEqual(['Jar: abcd'])
})

test.each([
  ['crashed', (game) => game.press('!')],
  ['stopped', (game) => game.press('b').stop()],
])('a run that has %s can be stepped back, and played on with mended code', (phase, end) => {
  const game = end(run(JAR).press('a'))
  expect(game.frame.phase).toBe(phase)
  game.edit(JAR.replace("throw 'bang'", ';')).command('seek', 1)
  expect(seen(game)).toEqual({display: ['Jar: a'], log: ['a']})
  expect(game.command('playOn').press('!').frame).toMatchObject({
    phase: 'running',
    display: ['Jar: a!'],
  })
})

test('ten minutes of frames can be rewound, and past its limit the recording ends but the run does not', () => {
  const game = run(
    'define({*run() { let n = 0; yield startDisplay(() => n); for (;;) n += (yield waitForEvent()).elapsedFrames }})',
  ).pass(600)
  expect(game.command('seek', 35_000).frame.display).toEqual(['35000'])
  expect(game.command('seek').pass(1200.001).frame).toMatchObject({
    display: ['108000'],
    timeline: {hasEnded: true},
  })
})

test('the details have the tree, the actions with their changes, and where each routine waits', () => {
  const {details} = run(JAR)
    .press('a')
    .ask('details', {toggled: ['/coins']})
  expect(details.rows.map(({key, text}) => `${key}: ${text}`)).toEqual([
    'state: 1 item',
    'coins: 1 item',
    '0: "a"',
  ])
  expect(details.actions).toEqual([
    {number: 1, text: 'drop {coin: "a"}', changes: ['state.coins[0] added: "a"']},
  ])
  expect(details.routines).toMatchObject([
    {name: 'turn', location: {line: 11}},
    {name: 'run', location: {line: 8}},
  ])
})

test('any of 100,000 records is three rows away', () => {
  const game = run(
    'define({getStateType: () => defaultingTo(range(0, 99999), isArray), *run() { yield wait(1) }})',
  )
  const {rows} = game.ask('details', {toggled: ['/50000+10000', '/51200+100']}).details
  expect(rows).toHaveLength(211)
  expect(rows.find(({key}) => key === '51234').text).toBe('51234')
})

test.each(['{a: [1, "<b>"]}', '{a: new Map([[1, new Date(5)]])}', '{a: NaN}'])(
  'the state %s comes back from its file',
  (state) => {
    const source = (value) =>
      `define({getStateType: () => defaultingTo(${value}, isObject), *run() { yield startDisplay((s) => s); yield wait(1) }})`
    const game = run(source(state))
    const {text} = run(source('{}')).ask('import', {file: game.ask('export').text})
    expect(run(source('{}'), text).frame.display).toEqual(game.frame.display)
  },
)

test('state files of version 1 are read, and so is plain JSON', () => {
  const fixture = (name) =>
    readFileSync(new URL(`../storage/fixtures/${name}`, import.meta.url), 'utf8')
  for (const file of [
    fixture('state-file-1.json'),
    fixture('state-file-encoded-1.json'),
    '{"coins": ["a", "b"]}',
  ]) {
    expect(run(JAR, run(JAR).ask('import', {file}).text).frame.display).toEqual(['Jar: ab'])
  }
})

test.each([
  ['{"coins": [1]}', 'state.coins[0] should be isString, but is 1'],
  ['coins', 'the file is not JSON'],
  ['{"format": "verse-state", "version": 2}', 'from a newer Verse'],
  ['{"format": "verse-state", "version": 1, "encoded": 3}', 'damaged'],
])('importing %s is refused with the reason', (file, reason) => {
  expect(run(JAR).ask('import', {file})).toEqual({message: expect.stringContaining(reason)})
})

test('a test can be stepped through, to the failure at its end', () => {
  const source = JAR.replace(
    '*turn',
    "'test it'() { simulate(run).type('ab').assertLog(is, 'no') },\n*turn",
  )
  const viewer = playback(source, 'test it')
  expect(viewer.frame).toMatchObject({
    display: ['Jar: '],
    timeline: {length: 3, at: 0, label: 'the start'},
  })
  expect(seen(viewer.command('seek', 1))).toEqual({display: ['Jar: a'], log: ['a']})
  expect(viewer.ask('details').details.actions).toHaveLength(1)
  expect(viewer.edit(source.replace('Jar', 'Pot')).frame.display).toEqual(['Pot: a'])
  expect(viewer.command('seek', 2).frame.problem.message).toMatch(/^Tried to assert/)
})
