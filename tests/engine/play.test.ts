import {expect, test} from 'vitest'
import {run} from '../support/engine'

const LOOP = '*run() { while (true) { yield waitForChar(); yield log(say()) } }'

function logAroundEdit(source, before, after) {
  return run(source).press('a').edit(source.replace(before, after)).press('a').log
}

test.each([
  ['a definition', `define({say: () => 'old', ${LOOP}})`],
  ['a value', `define({word: 'old', say: () => word, ${LOOP}})`],
  ['a constant', `const word = 'old'; define({say: () => word, ${LOOP}})`],
  ['a helper', `function say() { return 'old' } define({${LOOP}})`],
  [
    'what a value was computed from',
    `define({make: () => 'old', word: make(), say: () => word, ${LOOP}})`,
  ],
  [
    'a function held in a local',
    `define({f: () => 'old', *run() { const say = f; while (true) { yield waitForChar(); yield log(say()) } }})`,
  ],
  [
    'a function that waits for its argument',
    `define({f: () => 'old', *run() { while (true) yield log(f(yield waitForChar())) }})`,
  ],
])('a routine in mid-run sees an edit to %s', (_, source) => {
  expect(logAroundEdit(source, 'old', 'new')).toEqual(['old', 'new'])
})

test('retry(run) starts the new body', () => {
  const source = "define({*run() { yield log('old'); yield waitForChar(); yield retry(run) }})"
  expect(logAroundEdit(source, 'old', 'new')).toEqual(['old', 'old', 'new'])
})

test.each([
  ["define({view: () => ['old'],", 'a definition'],
  ["const view = () => ['old']; define({", 'a constant'],
  ["const viewOf = (text) => () => [text]; define({view: viewOf('old'),", 'a computed definition'],
])('the display follows an edit to %s with no key', (start) => {
  const source = `${start} *run() { yield startDisplay(view); yield wait(Infinity) }})`
  expect(run(source).edit(source.replace('old', 'new')).frame.display).toEqual(['new'])
})

test('editing a function leaves top-level variables as the run has made them', () => {
  const source = `let presses = 0; define({say: () => 'old ' + ++presses, ${LOOP}})`
  expect(logAroundEdit(source, 'old', 'new')).toEqual(['old 1', 'new 2'])
})

test('a half-typed view shows its error, and the run goes on when it is mended', () => {
  const source = "define({\nview: () => 'ok',\n*run() { yield startDisplay(view); yield wait(9) }})"
  const game = run(source).edit(source.replace("'ok'", 'sco'))
  expect(game.frame).toMatchObject({
    phase: 'running',
    problem: {message: 'ReferenceError: sco is not defined', location: {line: 2}},
  })
  expect(game.edit(source).frame).toMatchObject({display: ['ok'], problem: undefined})
})

test('a deleted definition is gone from a run too', () => {
  const game = run(`define({say: () => 1, ${LOOP}})`).edit(`define({${LOOP}})`)
  expect(game.press('a').frame.problem.message).toBe('ReferenceError: say is not defined')
})

test('with displayText, the first key starts run and is not passed on', () => {
  const game = run(
    "define({displayText: () => 'Title', *run() { yield log(yield waitForChar()) }})",
  )
  expect(game.frame.phase).toBe('title')
  expect(game.press('a', 'b')).toMatchObject({log: ['b'], frame: {phase: 'finished'}})
})

test('a crash has its message, its line and its routines, also after an edit has moved them', () => {
  const source = `define({
    *run() {
      yield room()
    },
    *room() {
      yield waitForChar()
      open()
    },
    open() { throw new Error('locked') },
  })`
  const {frame} = run(source)
    .edit(`\n${source.replace('room()', 'room(1)')}`)
    .press('a')
  expect(frame).toMatchObject({phase: 'crashed', display: []})
  expect(frame.problem).toMatchObject({
    message: 'Error: locked',
    location: {line: 10},
    routines: [
      {name: 'room', location: {line: 8}},
      {name: 'run', location: {line: 4}},
    ],
  })
})

test('a run that is not a routine is told to get its star', () => {
  expect(run('define({\n  run() {},\n})').frame.problem).toMatchObject({
    hint: 'A routine has a * before its name: *run() { … }',
    location: {line: 2},
  })
})

test('console.log goes to the log, from a view too, and does not redraw for ever', () => {
  const game = run(`console.log('top')
    define({*run() { console.log('run', 1); yield startDisplay(() => console.log('view')); yield wait(9) }})`)
  expect(game.log).toEqual(['top', 'run 1', 'view'])
})

test('a large state is saved by its changes, through a value that cannot be saved too', () => {
  const source = `define({
    getStateType: () => defaultingTo(range(1, 20000), isArray),
    reducer: (list, key) => (key === '-' ? list.slice(0, -1) : [...list, key === 'f' ? reducer : key]),
    *run() { yield startDisplay((list) => list.slice(19999).join('')); for (;;) yield perform(yield waitForChar()) },
  })`
  const game = run(source)
  const save = (key) => game.press(key).pass(1).savedState
  expect(['a', 'b', 'c'].map((key) => save(key).split('\n').length)).toEqual([1, 2, 3])
  expect(run(source, save('f')).frame.display).toEqual(['20000abc'])
  expect(game.unsaveable).toContain('state[20003] is a function')
  save('-')
  expect(run(source, save('d')).frame.display).toEqual(['20000abcd'])
})
