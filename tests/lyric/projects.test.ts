import {describe, expect, test} from 'vitest'
import {check, run, typist} from '../support/engine'
import {repl, textOf} from '../support/lyric'

const MIRROR = `(defn same (x) x)
(defn printed (x) (display x))
(defn made (text) (eval (read text)))
(spawn_srv :mirror :interface '(same printed made))`

/** The log of a `run` with this body, which has the mirror bound. */
const logOf = (body) =>
  run({
    'main.js': `define({*run() { const mirror = yield bindService('mirror'); ${body} }})`,
    'mirror.ll': MIRROR,
  }).log

describe('under RUN', () => {
  test('top levels run in order before run, and each sees what the earlier have defined', () => {
    const game = run({
      'main.js': "define({*run() { yield log('run') }})",
      'a.ll':
        '(defn count (n) (if (> n 0) (count (- n 1)) :counted)) (def word (count 200000)) (log :a)',
      'b.ll': '(log word)',
    })
    expect([game.log, game.frame.phase]).toEqual([[':a', ':counted', 'run'], 'finished'])
  })

  test('a Lyric file is enough to run', async () => {
    const {events} = await check({'a.ll': '(log 1)'})
    expect(events.find(({type}) => type === 'loaded').hasRun).toBe(true)
    expect(run({'a.ll': '(log (prompt))'}).enter('hi').log).toEqual(['hi'])
  })

  test('Lyric’s services outlive run, and JavaScript’s processes do not', () => {
    const game = run({
      'main.js': "define({*run() { yield spawnService('js', {ping() {}}) }})",
      'mirror.ll': MIRROR,
    })
    expect(game.frame).toMatchObject({phase: 'running', waitingFor: 'service'})
    expect(game.lyric('(map (ls_srv) (fn (s) (get s :name)))').text).toBe('(:mirror)')
    expect(game.evaluate("yield (yield bindService('mirror')).same(4)", 2).text).toBe('4')
    expect(game.stop().frame.phase).toBe('stopped')
  })

  test('a REPL keeps a run going only with an entry that waits, or a process that it started', () => {
    const phasesWith = (entry) => {
      const game = run('define({*run() { yield wait(1) }})')
      game.lyric(entry)
      return [game.pass(2).frame.phase, game.pass(2).frame.phase]
    }
    expect(['(+ 1 2)', '(sleep 3)', '(spawn (fn () (sleep 3)))'].map(phasesWith)).toEqual([
      ['finished', 'finished'],
      ['running', 'finished'],
      ['running', 'finished'],
    ])
  })

  test('a top level that never rests holds nothing up', () => {
    const files = {
      'main.js': "define({*run() { yield log('run') }})",
      'a.ll': '(loop) (log :never)',
    }
    const game = run(files, undefined, {tick: 1, neverRests: true}).spin(10)
    expect(game.log).toEqual(['run'])
  })

  test('an error at the top level is a crash with its line and column', () => {
    expect(run({'a.ll': '(def apples 1)\n(+ 1 aples)'}).frame.problem).toMatchObject({
      message: 'aples is not defined.',
      hint: 'Did you mean apples?',
      location: {file: 'a.ll', line: 2, column: 5},
      excerpt: {marked: 'aples'},
    })
  })

  test('so is one that comes after it has waited, and run has returned', () => {
    const {phase, problem} = run({'a.ll': '(prompt)\n(error "late")'}).enter('').frame
    expect([phase, problem.message, problem.location.line]).toEqual(['crashed', 'late', 2])
    expect(problem.routines ?? []).toEqual([])
  })

  test('a crash of another process is logged with its line and column', () => {
    expect(run({'a.ll': '(spawn (fn ()\n  (/ 1 0)))'}).log).toEqual([
      'Process 3 crashed at line 2, column 3 of a.ll: This divides by zero.',
    ])
  })

  test('a top level can bind a service that run has yet to start', () => {
    const game = run({
      'main.js': "define({*run() { yield serve('maths', {twice: (n) => 2 * n}) }})",
      'a.ll': '(bind_srv :maths) (log (twice 21))',
    })
    expect(game.log).toEqual(['42'])
  })

  test('an edit reaches a running service, which keeps what it was told', () => {
    const source = (factor) => ({
      'a.ll': `(def sum 0) (defn add (n) (set sum (+ sum n)) (* ${factor} sum)) (spawn_srv :s :interface '(add))`,
    })
    const game = run(source(1))
    expect(game.lyric('(bind_srv :s) (add 2)').text).toBe('2')
    game.edit(source(100)).settle()
    expect([game.lyric('(add 1)').text, game.frame.isOutdated]).toEqual(['300', false])
  })

  test('a run can be rewound to before an entry, and saved as a test that passes', async () => {
    const files = {
      'main.js':
        "define({*run() { yield subscribe('news'); for (;;) yield log((yield recv()).data) }})",
      'a.ll': '(def story "rain")',
    }
    const game = run(files)
    game.lyric('(publish :news story)')
    const [{insert}] = game.ask('test').fix.edits
    expect(insert).toContain(".evaluateLyric('(publish :news story)')")
    const saved = files['main.js'].replace(/\}\}\)$/, () => `${insert}})`)
    expect((await check({...files, 'main.js': saved})).verdict).toBe('passed')
    expect([game.log, game.command('seek', 0).settle().log]).toEqual([['rain'], []])
  })

  test('the launch bar gets the items of a Lyric launcher', () => {
    const game = run({
      'a.ll': `(defn get_items () '((:title "Wave" :cmd (log "o/")))) (spawn_srv :launcher :interface '(get_items))`,
    })
    expect(game.errand({type: 'list items'}).items).toMatchObject([{title: 'Wave'}])
    game.errand({type: 'launch', title: 'Wave', nth: 1})
    expect(game.log).toEqual(['o/'])
  })

  test('the list of processes says where each is, and shows messages as Lyric', () => {
    const game = run({'a.ll': '(send (self) \'(:b "c"))\n(recv \'(:a _))'})
    expect(game.ask('details').details.processList.processes).toMatchObject([
      {
        location: {file: 'a.ll', line: 2},
        waitsFor: 'a message like (:a _)',
        messages: ['(:b "c")'],
      },
    ])
  })
})

describe('between the languages', () => {
  test.each([
    ['undefined', 'nil'],
    ["[1, 'a', true, null]", '(1 "a" true nil)'],
    ['({x: 1, y: [2]})', '(:x 1 :y (2))'],
    ["{'a b': 1}", '("a b" 1)'],
    ['2n ** 64n', '18446744073709551616'],
    ["Symbol.for('ok')", ':ok'],
    ['1.5', '<js 1.5>'],
    ["new Error('no')", '<error "no">'],
  ])('%s comes to Lyric as %s', (value, printed) => {
    expect(logOf(`yield log(yield mirror.printed(${value}))`)).toEqual([printed])
  })

  test.each([
    ['(list nil :ok \'name (pid 4) \\"s\\")', '[null,"ok","name",4,"s"]'],
    ['(object :x (list 1))', '{"x":[1]}'],
    ['(:x 1)', '["x",1]'],
    ['(push (object :x 1) 2)', '["x",1,2]'],
  ])('%s comes to JavaScript as %s', (text, json) => {
    expect(logOf(`yield log(JSON.stringify(yield mirror.made("${text}")))`)).toEqual([json])
  })

  test('what JavaScript sends comes back equal', () => {
    const body = `const value = {a: [1, 0.5, {}], 'b c': new Map([[1, 2]]), __proto__: Object.prototype}
      yield log(equals(value, yield mirror.same(value)))`
    expect(logOf(body)).toEqual(['true'])
  })

  test('each can call the other’s functions, and catch the other’s errors', () => {
    const body = `const twice = yield mirror.made('(fn (f n) (f (f n)))')
      yield log(yield twice((n) => n * 3, 2))
      try { yield mirror.made('(error "from Lyric")') } catch (error) { yield log(error.message) }
      const attempt = yield mirror.made('(fn (f) (display (try (f))))')
      yield log(yield attempt(() => { throw new Error('from JavaScript') }))`
    expect(logOf(body)).toEqual(['18', 'from Lyric', '<error "from JavaScript">'])
  })
})

describe('tests', () => {
  test('deftest shows beside JavaScript’s tests, and a failure shows the values and the place', async () => {
    const report = await check({
      'main.js':
        "define({*'test bound'() { assert(yield (yield bindService('mirror')).same(1), is, 1) }})",
      'mirror.ll': `${MIRROR}\n(deftest "good" (assert (same 1)))\n(deftest "bad"\n  (assert (eq? (same 1) 2)))`,
    })
    expect(report).toMatchObject({verdict: 'failed', total: 3})
    expect(report.results).toMatchObject([
      {
        name: 'test bad',
        location: {line: 6},
        problem: {
          message: 'Tried to assert that\n  (eq? 1 2)',
          location: {file: 'mirror.ll', line: 7, column: 2},
        },
      },
    ])
  })

  test('each starts afresh, on a virtual clock, with run going beside it', async () => {
    const body = '(bind_srv :js) (sleep (duration :years 1)) (assert (eq? (set n (next n)) 1))'
    const report = await check({
      'main.js': "define({*run() { yield serve('js', {next: (n) => n + 1}) }})",
      'a.ll': `(def n 0) (spawn (fn () (loop))) (deftest "one" ${body}) (deftest "two" ${body})`,
    })
    expect(report).toMatchObject({verdict: 'passed', total: 2})
  })

  test('each waits for a top level that needed a service of run, and fails if that does', async () => {
    const checked = (top) =>
      check({
        'main.js': "define({*run() { yield serve('js', {next: (n) => n + 1}) }})",
        'a.ll': `(bind_srv :js) (def n (next (next ${top}))) (deftest "t" (assert (eq? (next n) 3)))`,
      })
    expect(await checked('0')).toMatchObject({verdict: 'passed', total: 1})
    expect((await checked('nought')).results[0].problem.message).toBe('nought is not defined.')
  })

  test('an endless test is stopped at its line, whatever it tries, and the others report', async () => {
    let now = 0
    const text = '(deftest "endless"\n  (loop (try (loop))))\n(deftest "fine" (assert 1))'
    const report = await check({'a.ll': text}, {now: () => (now += 20)})
    expect(report.total).toBe(2)
    expect(report.results).toMatchObject([
      {problem: {message: expect.stringContaining('stopped after 2 seconds'), location: {line: 2}}},
    ])
  })

  test('a file that cannot be read is a problem with a place, until it is mended', async () => {
    const type = typist()
    expect((await type({'a.ll': '1\n (+ 1'})).problem.location).toEqual({
      file: 'a.ll',
      line: 2,
      column: 1,
    })
    expect((await type({'a.ll': '(deftest "t" (assert 1))'})).verdict).toBe('passed')
  })

  test('two tests of one name are refused, so that neither is lost', async () => {
    const {problem} = await check({'a.ll': '(deftest "t" 1)\n(deftest "t" 2)'})
    expect(problem).toMatchObject({message: 'There is already a “test t”.', location: {line: 2}})
  })

  test('the editor is told which pass and which fail', async () => {
    const {insight} = await check(
      {'a.ll': '(deftest "a" 1)\n(deftest "b" (assert nil))'},
      {inspects: true},
    )
    expect(insight).toMatchObject([{file: 'a.ll', passed: [1], failed: [2]}])
  })
})

describe('a REPL with no run', () => {
  test('has the files’ definitions, follows their edits, and starts nothing', () => {
    const say = repl({'a.ll': '(defn f () 1) (def kept 1) (log :started)'})
    expect(say('(set kept (+ kept (f)))')).toBe('2')
    say.game.edit({'a.ll': '(defn f () 10) (def kept 1) (log :started)'}).settle()
    expect([say('(f)'), say.game.log]).toEqual(['10', []])
    expect(say.game.ask('lyric names', {shell: 1}).names).toEqual(
      expect.arrayContaining(['kept', 'map']),
    )
  })

  test('can interrupt an entry, and keeps its bindings', () => {
    const say = repl()
    const waiting = say.game.lyric('(def a 1) (recv)')
    say.game.errand({type: 'interrupt', shell: 1})
    expect([textOf(waiting), say('a')]).toEqual([
      'error: It was stopped before it gave a value.',
      '1',
    ])
  })
})
