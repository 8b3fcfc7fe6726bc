import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {copy} from '../../src/runtime/processes/copy'
import {STUCK} from '../../src/runtime/stuck'
import {check, failureOf, run} from '../support/engine'
import {program} from './support'

const play = (body, definitions?, options?) => run(program(body, definitions), undefined, options)
const logOf = (body, definitions?) => {
  const game = play(body, definitions).pass(100)
  return game.frame.problem ? [...game.log, game.frame.problem.message] : game.log
}
const TRYING =
  '*trying(effect) { try { yield log(yield effect) } catch (error) { yield log(error.message) } },'

describe('processes', () => {
  test('take turns, one effect each', () => {
    const talk = '*talk(word) { for (const n of [1, 2]) yield log(word + n) }'
    expect(logOf("yield spawn(talk('a')); yield talk('b'); yield wait(1)", talk)).toEqual([
      'a1',
      'a2',
      'b1',
      'b2',
    ])
    expect(logOf("yield spawn(function* () { yield talk('a') }); yield talk('b')", talk)).toEqual([
      'a1',
      'b1',
      'a2',
      'b2',
    ])
  })

  test('know their ids', () => {
    const body =
      'const pid = yield spawn(function* () { yield recv() }); yield log([yield self(), pid, yield ps()])'
    expect(logOf(body)).toEqual(['[1, 2, [1, 2]]'])
  })

  test('are not started with arguments that would be dropped', () => {
    expect(logOf('yield spawn(trying, self())', TRYING)).toEqual([
      expect.stringContaining('Call the routine with them'),
    ])
  })

  test('run their finally blocks when killed, and cannot get out of it', () => {
    const victim = `*victim() { try { yield inner() } catch { yield log('caught') } finally { yield log('outer'); yield retry(victim) } },
      *inner() { try { yield recv() } finally { yield wait(1); yield log('inner'); throw Error('late') } }`
    const log = logOf(
      'const pid = yield spawn(victim); yield wait(1); yield kill(pid); yield log(yield ps()); yield kill(pid)',
      victim,
    )
    expect(log).toEqual(['inner', expect.stringMatching(/crashed at line 3.*late/), 'outer', '[1]'])
  })

  test('end when run returns, even those that wait in a finally block', () => {
    const child =
      "*child() { try { try { yield recv() } finally { yield wait(Infinity) } } finally { yield log('bye') } }"
    const game = play('yield spawn(child); yield wait(1)', child).pass(1)
    expect([game.log, game.frame.phase]).toEqual([['bye'], 'finished'])
  })

  test('crash alone, and the log has the line', () => {
    expect(
      logOf("yield spawn(faulty); yield wait(1); yield log('alive')", '*faulty() {\n  null.x\n}'),
    ).toEqual([
      expect.stringMatching(/^Process 2 \(faulty\) crashed at line 3 of main\.js: TypeError/),
      'alive',
    ])
  })

  test('wake in the order of their deadlines, whichever are cancelled', () => {
    const sleeps = fc.array(
      fc.record({seconds: fc.integer({min: 1, max: 30}), isKilled: fc.boolean()}),
      {maxLength: 40},
    )
    const property = fc.property(sleeps, (all) => {
      const body = `const all = ${JSON.stringify(all)}, pids = []
        for (const [n, {seconds}] of all.entries()) pids.push(yield spawn(function* () { yield wait(seconds); yield log(n) }))
        for (const [n, {isKilled}] of all.entries()) if (isKilled) yield kill(pids[n])
        yield wait(31)`
      const living = [...all.entries()].filter(([, {isKilled}]) => !isKilled)
      expect(logOf(body)).toEqual(
        living.toSorted(([, a], [, b]) => a.seconds - b.seconds).map(([n]) => String(n)),
      )
    })
    fc.assert(property, {seed: 9, numRuns: 25})
  })

  test('are said to be stuck when all wait for a message, and not before', async () => {
    const game = play(
      'yield spawn(function* () { yield recv(undefined, 5); yield recv() }); yield recv()',
    )
    expect(game.frame.waitingFor).toBe('time')
    expect(game.pass(5).frame).toMatchObject({phase: 'running', waitingFor: 'message'})
    expect(
      (await check("define({*'test'() { yield recv() }})")).results[0].problem.message,
    ).toContain(STUCK)
    expect(
      (await failureOf("simulate(run).assertLog(is, 'x')", '*run() { yield recv() }')).hint,
    ).toBe(STUCK)
  })

  test('have a limit, and so have mailboxes', () => {
    expect(logOf('const me = yield self(); for (;;) yield send(me, 0)')).toEqual([
      'The mailbox of process 1 has 1,000,000 messages, which is the limit.',
    ])
    expect(logOf('for (;;) yield spawn(idle)', '*idle() { yield recv() }')).toEqual([
      'There are 2,500,000 processes, which is the limit.',
    ])
  })
})

describe('a busy process', () => {
  test('holds back an edit to a waiting routine, and the frame says so', () => {
    const source = (word) =>
      program(
        `yield spawn(function* () { for (;;) yield self() }); yield waitForChar(); yield log('${word}')`,
      )
    const game = run(source('old'), undefined, {tick: 1, neverRests: true}).spin(1)
    const {isOutdated, timeline} = game.edit(source('new')).spin(1).frame
    expect([isOutdated, timeline.isReplaying]).toEqual([true, false])
  })

  const SPIN = '*spin() { for (;;) yield self() }'
  const BODY =
    "yield spawn(spin); yield wait(0.2); yield log('woke'); yield log(yield waitForChar()); yield wait(0.1)"

  test('starves neither timers nor keys, and each moment replays as it was', () => {
    const counting = '*spin() { let n = 0; yield startDisplay(() => n); for (;; n++) yield self() }'
    const game = play(BODY, counting, {tick: 0.1, neverRests: true}).spin(0.3).press('k').spin(0.05)
    expect(game.log).toEqual(['woke', 'k'])
    const displayAt = (at) => game.command('seek', at).settle().frame.display[0]
    const [first, second] = [displayAt(0), displayAt(1)]
    expect(game.log).toEqual(['woke'])
    expect(Number(second)).toBeGreaterThan(Number(first))
    expect(displayAt(0)).toBe(first)
    expect(game.command('seek').spin(0.2).frame.phase).toBe('finished')
  })

  test('does not hold up a test', async () => {
    const body = "simulate(run).wait(0.2).type('k').assertLog(is, 'woke\\nk')"
    expect(await failureOf(body, `*run() { ${BODY} }, ${SPIN}`)).toBeUndefined()
  })
})

describe('recv', () => {
  const SENT = "for (const message of [7, 'stop', 'go on']) yield send(yield self(), message);"

  test('takes a regular expression as a pattern for text', () => {
    expect(logOf(`${SENT} yield log(yield recv(/^go /g))`)).toEqual(['go on'])
  })

  test.each(['String', 'function* () {}', 'async () => false'])(
    'refuses %s as a pattern',
    (pattern) => {
      expect(logOf(`${SENT} yield recv(${pattern})`)[0]).toContain('cannot be a pattern')
    },
  )

  const sent = (messages, body) =>
    logOf(`for (const m of ${messages}) yield send(1, m); ${body}`, "add: action('n')")

  test.for([
    ['isString', "[1, 'a', 'b']", '"a"', '[1, "b"]'],
    ['2', '[1, 2, 2]', '2', '[1, 2]'],
    [
      "['go', isNumber]",
      "[['go'], ['go', 1, 2], ['go', 3]]",
      '["go", 3]',
      '[["go"], ["go", 1, 2]]',
    ],
    ['{a: {b: 1}}', '[{a: 1}, {a: {b: 1}, c: 2}]', '{a: {b: 1}, c: 2}', '[{a: 1}]'],
    ['{type: add}', "[{type: 'x'}, add(1)]", '{type: add, n: 1}', '[{type: "x"}]'],
  ])('takes the oldest that fits %s, and leaves the rest', ([pattern, messages, taken, left]) => {
    const [line] = sent(messages, `yield log([yield recv(${pattern}), yield listMessages()])`)
    expect(line.replace(/action\(.*?\)/, 'add')).toBe(`[${taken}, ${left}]`)
  })

  test('times out, and with no seconds to spare only looks', () => {
    expect(
      sent(
        '[1]',
        'yield log([yield recv(2, 3), performance.now(), yield recv(2, 0), yield recv(1, 0)])',
      ),
    ).toEqual(['[undefined, 3000, undefined, 1]'])
  })

  test("gets the error of its own pattern, which is not the sender's", () => {
    const body =
      'const pid = yield spawn(trying(recv((m) => m.a.b))); yield wait(1); yield send(pid, 1); yield send(99, 1); yield wait(1)'
    expect(logOf(body, TRYING)).toEqual([expect.stringContaining('Cannot read properties')])
  })

  test('gets a message that nobody else can change', () => {
    const body = `class Point { x = [1]; get first() { return this.x[0] } }
      const message = {point: new Point(), map: new Map([[1, {a: 1}]]), date: new Date(5)}
      message.self = message
      yield send(1, message)
      message.point.x[0] = message.map.get(1).a = 9; message.date.setTime(9)
      ;(yield listMessages())[0].point.x[0] = 8
      const got = yield recv()
      yield log([got.point.first, got.map.get(1).a, got.date.getTime(), got.self === got])`
    expect(logOf(body)).toEqual(['[1, 1, 5, true]'])
  })

  test('gets a new copy each time that one effect is yielded', () => {
    const body = `yield spawnService('list', {grow: (items) => items.push(0)})
      const sending = send(1, []), calling = (yield bindService('list')).grow([])
      for (const _ of [1, 2]) { yield sending; yield log([(yield recv()).push(0), yield calling]) }`
    expect(logOf(body)).toEqual(['[1, 1]', '[1, 1]'])
  })

  test('gets an equal copy of any value', () => {
    const values = fc.anything({
      withMap: true,
      withSet: true,
      withDate: true,
      withTypedArray: true,
      withNullPrototype: true,
      withSparseArray: true,
    })
    const property = fc.property(values, (value) => {
      expect(copy([value])[0]).toStrictEqual(value)
      if (Object(value) === value) expect(copy([value])[0]).not.toBe(value)
    })
    fc.assert(property, {seed: 9, numRuns: 300})
  })
})

describe('a service', () => {
  test('that is just starting can be bound', () => {
    const slow =
      "*slow() { yield log('first'); yield self(); yield serve('s', {ping: () => 'pong'}) }"
    const body = "yield spawn(slow); yield log(yield (yield bindService('s')).ping())"
    expect(logOf(body, slow)).toEqual(['first', 'pong'])
  })

  test('says that a handler cannot be async', () => {
    const body = "yield spawnService('s', {async ping() {}}); yield (yield bindService('s')).ping()"
    expect(logOf(body)).toEqual(['The handler "ping" is async.'])
  })

  test('named launcher is not stuck in the IDE', () => {
    expect(play("yield serve('launcher', {getItems: () => []})").frame.waitingFor).toBe('service')
  })

  const START = `let total = 0
    const pid = yield spawnService('sum', {
      add: (n) => (total += n),
      *slow() { yield wait(1); return this.add(1) },
      fail() { throw Error('no') },
      *quit() { yield kill(yield self()) },
      *again() { return yield (yield bindService('sum')).add(1) },
    })
    const sum = yield bindService('sum');`

  test('answers with functions and routines, and outlives their errors', () => {
    const calls =
      'for (const call of [sum.add(2), sum.fail(), sum.slow(), sum.again(), sum.add(1)]) yield trying(call)'
    expect(logOf(START + calls, TRYING)).toEqual([
      '2',
      'no',
      '3',
      expect.stringContaining('never be answered'),
      '4',
    ])
  })

  test('throws a copy of its error, which keeps its cause and its line', () => {
    const body = `const stock = {buns: 1}
      yield spawnService('shop', {buy() { throw Error('no', {cause: stock}) }})
      const {buy} = yield bindService('shop')
      try { yield buy() } catch ({cause}) { yield log([++cause.buns, stock.buns]) }
      yield buy()`
    const game = play(body)
    expect(game.log).toEqual(['[2, 1]'])
    const lines = program(body).split('\n')
    expect(lines[game.frame.problem.location.line - 1]).toContain('throw')
  })

  test('fails every call when it ends, and lets its name go', () => {
    const calls = `yield spawn(trying(sum.slow())); yield spawn(trying(sum.quit())); yield spawn(trying(sum.add(1)))
      yield wait(2); yield trying(sum.add(1)); yield log([yield findService('sum'), yield listServices()])`
    const ended = 'The call failed, because the service "sum" ended before it answered.'
    expect(logOf(START + calls, TRYING)).toEqual([
      '1',
      ended,
      ended,
      'There is no service named "sum".',
      '[undefined, []]',
    ])
  })

  test('keeps its name unless that is overwritten, and stubs follow the name', () => {
    const calls = `yield trying(register('sum')); yield trying(spawnService('sum', {add: () => 0}))
      yield spawnService('sum', {add: () => 'new'}, {overwrite: true}); yield kill(pid)
      yield trying(sum.add(1)); yield trying(sum.slow()); yield log(yield listServices())`
    const taken = 'The name "sum" is taken by process 2.'
    expect(logOf(START + calls, TRYING)).toEqual([
      taken,
      taken,
      'new',
      'The service "sum" has no function "slow". It has: add.',
      '[{name: "sum", pid: 3, functions: ["add"]}]',
    ])
  })
})

test('each subscriber gets its own copy of each update, in order', () => {
  const reader =
    "*reader() { yield subscribe('t'); for (;;) { const {topic, data} = yield recv(); yield log(topic + data.pop()) } }"
  const body = `yield spawn(reader); yield spawn(reader); yield subscribe('t'); yield unsubscribe('t')
    for (const n of [1, 2]) yield publish('t', [n]); yield wait(1); yield log(yield listMessages())`
  expect(logOf(body, reader)).toEqual(['t1', 't1', 't2', 't2', '[]'])
})

describe('the player', () => {
  const ASK =
    '*ask(name) { yield log(name + (yield waitForInput(name))) }, *listen(name) { for (;;) yield log(name + (yield waitForChar())) },'

  test('answers the oldest question first, and it gets all the keys', () => {
    const game = play(
      "yield spawn(listen('key ')); yield spawn(ask('a')); yield spawn(ask('b')); yield recv()",
      ASK,
    )
    expect(game.press('1', 'Enter').frame.prompt.label).toBe('b')
    expect(game.press('2', 'Enter', '3').log).toEqual(['a1', 'b2', 'key 3'])
  })

  test('stays in a form while another question waits', () => {
    const game = play(
      "yield spawn(function* () { yield log(yield form({Name: lineInput('')})) }); yield ask('b')",
      ASK,
    )
    expect(game.press('x', 'y', 'Enter').log).toEqual(['{Name: "xy"}'])
  })

  test('sends other keys and each frame to all who wait', () => {
    const framed =
      '*framed() { for (;;) for (const key of (yield waitForFrame()).pressed) yield log(key) }'
    const game = play(
      "for (const r of [listen('a'), listen('b'), framed, framed]) yield spawn(r); yield recv()",
      ASK + framed,
    )
    expect(game.press('1').pass(0.1).log).toEqual(['a1', 'b1', '1', '1'])
  })

  test('sees the view that was started last, until its routine ends', () => {
    const game = play(
      "yield startDisplay(() => 'main'); yield spawn(toast); yield waitForInput()",
      "*toast() { yield startDisplay(() => 'toast'); yield wait(1) }",
    )
    expect([game.frame.display, game.pass(1).frame.display]).toEqual([['toast'], ['main']])
  })
})

test('an assertion in any process fails the test', async () => {
  const problem = await failureOf(
    'simulate(run)',
    '*run() { yield spawn(function* () { assert(1, is, 2) }); yield wait(1) }',
  )
  expect(problem.message).toContain('Tried to assert')
})
