import {readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith} from './support'

const ADDER = `define({
  double: (n) => n * 2,
  spin() { console.log('spinning'); for (;;); },
  displayText: () => 'Title',
  getStateType: () => ({total: isNumber}),
  reducer: ({total}, n) => ({total: total + n}),
  *run() {
    yield log('started')
    for (let n; (n = yield recv()) !== 'quit'; ) {
      if (n === 'later') yield wait(0.05)
      else yield log('total ' + (yield perform(n.valueOf())).total)
    }
  },
})`
const HISTORY = '.state/verse/repl-history.json'
const STORED = readFileSync('tests/cli/fixtures/repl-history-1.json', 'utf8')
const UP = '\x1b[A'

test('piped entries use the definitions and each other, and run is not started', async () => {
  const input =
    "\ufeffconst pair = [1,\r\n2]\r\n\r\npair.map(double)\nyield log('\\x1b[2J')\nyield wait(0.01); 5"
  expect(await folderWith({'main.js': ADDER}).verse(['repl'], {input})).toEqual({
    stdout: '[1, 2]\n[2, 4]\n␛[2J\n5\n',
    stderr: '',
    code: 0,
  })
})

test('an entry that fails, could never end or is left open is told of, and the rest go on', async () => {
  const input = 'nope\n1 +* 2\nyield recv()\nyield waitForInput()\ndouble(1)\ndouble('
  const {stdout, stderr, code} = await folderWith({'main.js': ADDER}).verse(['repl'], {input})
  expect([stdout, code]).toEqual(['2\n', 1])
  expect(stderr).toMatch(
    /^ReferenceError: nope[^]*\n {2}1 \+\* 2\n {5}\^\n(.*none can come\.\n){2}The entry is not finished/,
  )
})

test('with --run, entries reach the program, and its state outlasts it', async () => {
  const {verse} = folderWith({'main.js': ADDER})
  const repl = (input) => verse(['repl', '--run', '--state', 'save.json'], {input})
  expect(await repl("yield send(1, 4)\nyield send(1, 'quit')\nyield perform(1)")).toEqual({
    stdout: 'started\ntotal 4\n{total: 5}\n',
    stderr: 'The program has finished.\n',
    code: 0,
  })
  expect(await repl('yield send(1, 2)\nyield send(1, null)')).toEqual({
    stdout: 'started\ntotal 7\n',
    stderr: expect.stringMatching(/TypeError[^]*in run, main\.js:11/),
    code: 1,
  })
})

test('code that does not load, or a state that does not fit, ends it before any entry', async () => {
  const {verse} = folderWith({'a.js': ADDER, 'b.js': 'null.x', 'save.json': '{"total": "a"}'})
  const repl = (...args) => verse(['repl', ...args], {input: '1'})
  expect(await Promise.all([repl('b.js', '--run'), repl('a.js', '--state', 'save.json')])).toEqual(
    [
      /^TypeError.*\n.*\n  at b.js:1\nverse: The code does not load.\n$/,
      /^verse: Cannot use the state.*\n$/,
    ].map((pattern) => ({stdout: '', stderr: expect.stringMatching(pattern), code: 1})),
  )
})

test('a terminal completes names, recalls whole entries, and keeps the log above the prompt', async () => {
  const {onTerminal, read} = folderWith({'main.js': ADDER, [HISTORY]: STORED})
  const {type, screen, ended} = onTerminal(['repl', '--run'])
  await expect.poll(screen).toContain('verse>')
  type(`${UP}\rdou\t(\r3)\r\x1b[200~pair\r\t.length\x1b[201~\rdropped`)
  await expect.poll(screen).toContain('dropped')
  type("\x03yield send(1, 'later'); yield send(1, 9)\rhalf")
  await expect.poll(screen).toBe(`started
verse> const pair = [1,␊2]
[1, 2]
verse> double(
...... 3)
6
verse> pair
......  .length
2
verse> dropped
verse> yield send(1, 'later'); yield send(1, 9)
total 9
verse> half`)
  type('\x15\x04')
  expect(await ended).toEqual({code: 0, isAsItWas: true})
  const {version, entries} = JSON.parse(STORED)
  expect(JSON.parse(read(HISTORY))).toEqual({
    version,
    entries: [...entries, 'double(\n3)', 'pair\n\t.length', expect.stringContaining('later')],
  })
})

test('Ctrl+C ends any entry, and only one that no guard reaches costs the variables', async () => {
  const {onTerminal, path} = folderWith({'main.js': ADDER})
  const {type, screen, ended} = onTerminal(['repl'])
  await expect.poll(screen).toContain('verse>')
  type('const kept = 21\r')
  for (const [entry, sign, ending] of [
    ["yield log('waiting'); yield wait(99)", 'waiting', /stopped before it gave a value\.\n42$/],
    ['try { spin() } catch { for (;;); }', 'spinning', /The code was stopped\.\n[^]*\n42$/],
    ["console.log('matching'); /(a+)+b/.test('a'.repeat(60))", 'matching', /variables went/],
  ]) {
    type(`${entry}\r`)
    await expect.poll(screen).toContain(`\n${sign}`)
    type('\x03double(kept)\r')
    await expect.poll(() => screen().replace(/\nverse>.*/g, '')).toMatch(ending)
  }
  type('double(50)\r\x04')
  expect(await ended).toEqual({code: 0, isAsItWas: true})
  expect(screen()).toMatch(/\n100\nverse>$/)
  expect(statSync(join(path, HISTORY)).mode & 0o777).toBe(0o600)
})

test('a history from a newer Verse is left alone', async () => {
  const newer = STORED.replace('1', '2')
  const {onTerminal, read} = folderWith({'main.js': ADDER, [HISTORY]: newer})
  const {type, screen, ended} = onTerminal(['repl'])
  await expect.poll(screen).toMatch(/from a newer Verse\. The history is not kept\.\nverse>/)
  type('1\r\x04')
  await ended
  expect(read(HISTORY)).toBe(newer)
})
