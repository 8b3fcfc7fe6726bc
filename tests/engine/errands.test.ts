import {describe, expect, test} from 'vitest'
import {compileEntry} from '../../src/compiler/repl-entry'
import {check, run} from '../support/engine'

const PROGRAM = `const STEP = 10
define({
  double: (n) => n * 2,
  *run() {
    let total = 0
    yield spawnService('launcher', {getItems: () => [{title: 'Add', subtitle: 'ten', run: send(1, STEP)}]})
    yield register('adder')
    yield startDisplay(() => 'Total ' + total)
    for (;;) total += yield recv(isNumber)
  },
})`

describe('the REPL', () => {
  test.for([
    ['double(STEP)', '20'],
    ["'text'", '"text"'],
    ['{a: 1}', '{a: 1}'],
    ['let [a, b] = [1, 2], c = (a, b); a + c // sum', '3'],
    ['function f(n: number) { return n }\nconst x: number = f(4)', '4'],
    ['for (const n of [1]) yield wait(0)', undefined],
    ['', undefined],
    ['run()', 'a routine  // put yield before it to run it'],
    ['wait(1)', 'wait(…)  // an effect: put yield before it'],
  ])('evaluates %s', ([source, text]) => {
    expect(run(PROGRAM, undefined, {isIdle: true}).evaluate(source)).toEqual({isDone: true, text})
  })

  test.for([
    ['f(1,', true],
    ['`a', true],
    ['if (a) {', true],
    ['1 +* 2', false],
    ['1 }', false],
    ['}; {', false],
  ])('knows whether %s could go on', ([source, isUnfinished]) => {
    expect(compileEntry(source)).toMatchObject({isUnfinished})
  })

  test('keeps its variables and its mailbox to itself', () => {
    const game = run(PROGRAM)
    game.evaluate("const double = 5; yield send(yield self(), 'note')")
    expect(game.evaluate('[double, yield recv()]').text).toBe('[5, "note"]')
    expect(game.evaluate('globalThis.double(1)').text).toBe('2')
    expect(game.evaluate('nope').problem.message).toContain('nope is not defined')
    expect(game.ask('names').names).toEqual(['double', 'run', 'STEP'])
  })

  test('gives up a waiting entry for the next, and when the run ends', () => {
    const game = run(PROGRAM)
    const first = game.evaluate('yield recv()')
    expect(first).toEqual({})
    const second = game.evaluate('yield wait(5)')
    expect([first.problem.message, second]).toEqual([expect.stringContaining('stopped'), {}])
    game.stop()
    expect([second, game.evaluate('1')].map(({problem}) => problem.message)).toEqual(
      Array(2).fill('The program is not running.'),
    )
  })

  test('answers a waiting entry that an edit in place lets finish', () => {
    const program = (body) =>
      `define({*answer() { ${body} }, *run() { for (;;) yield waitForChar() }})`
    const game = run(program('return yield recv()'))
    const result = game.evaluate('yield answer()')
    game.edit(program('return 42')).settle()
    expect(result).toEqual({isDone: true, text: '42'})
  })

  test('keeps an entry waiting through an edit in place, and gives it up when its run is undone', () => {
    const game = run(PROGRAM)
    game.evaluate('1')
    const result = game.command('seek', 0).command('playOn').evaluate('yield recv()')
    game.edit(PROGRAM.replace('Total', 'Sum')).settle()
    expect([game.frame.display, result]).toEqual([['Sum 0'], {}])
    game.command('undo')
    expect(result.problem?.message).toContain('stopped')
  })

  test('reaches a program that never rests', () => {
    const game = run('define({*run() { for (;;) yield self() }})', undefined, {
      tick: 0.1,
      neverRests: true,
    })
    const result = game.evaluate('yield ps()')
    game.spin(0.1)
    expect(result.text).toBe('[1, 2]')
  })
})

test('errands are recorded: they rewind, survive an edit in place, and are saved as a test', async () => {
  const game = run(PROGRAM)
  game.evaluate("const adder = yield findService('adder')")
  game.evaluate('slip')
  game.evaluate('yield send(adder, double(2))')
  expect(game.errand({type: 'list items'}).items).toEqual([{title: 'Add', subtitle: 'ten', nth: 1}])
  game.errand({type: 'launch', title: 'Add', nth: 1})
  expect(game.frame.display).toEqual(['Total 14'])
  expect(game.command('seek', 3).frame).toMatchObject({
    display: ['Total 4'],
    timeline: {label: 'the REPL at 0.00 s'},
  })

  const edited = PROGRAM.replace('Total', 'Sum')
  expect(game.command('seek').edit(edited).settle().frame.display).toEqual(['Sum 14'])
  const {fix, message} = game.ask('test')
  const added = fix.edits[0].insert.slice(2)
  expect([message, added]).toEqual([undefined, expect.stringContaining(".launch('Add')")])
  expect(await check(`${edited}\ndefine({${added}})`)).toMatchObject({verdict: 'passed', total: 1})
})

test('the details of a moment list the processes and the services', () => {
  const game = run(PROGRAM)
  game.evaluate("yield send(1, 'not a number')")
  expect(game.ask('details').details.processList).toEqual({
    count: 3,
    processes: [
      {
        pid: 1,
        name: 'adder',
        location: {file: 'main.js', line: 9},
        waitsFor: 'a message like isNumber',
        messageCount: 1,
        messages: ['"not a number"'],
      },
      {pid: 2, name: 'launcher', waitsFor: 'a call', messageCount: 0, messages: []},
      {pid: 3, name: '', waitsFor: 'the next entry of the REPL', messageCount: 0, messages: []},
    ],
    services: [
      {name: 'launcher', pid: 2, functions: ['getItems']},
      {name: 'adder', pid: 1, functions: []},
    ],
  })
})

test('waits that begin at different times in one step replay as they were', () => {
  const source = `define({*run() {
    for (const n of range(1, 400)) yield spawn(function* () { yield wait(1); yield log(n) })
    yield wait(2)
  }})`
  const game = run(source, undefined, {tick: 0.05})
  const seen = new Map()
  for (let turn = 0; turn < 1100; turn++)
    seen.set(game.pass(0.001).frame.timeline.length, game.log.length)
  expect(seen.size).toBeGreaterThan(3)
  for (const [length, lines] of [...seen].slice(1, -1))
    expect(game.command('seek', length - 1).settle().log).toHaveLength(lines)
})
