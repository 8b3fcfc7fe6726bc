import {spawnSync} from 'node:child_process'
import {
  chmodSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import {join} from 'node:path'
import {expect, inject, test} from 'vitest'
import {version} from '../../package.json'
import {sourceFromApp} from '../../src/storage/transfer/app-source'
import {check} from '../support/engine'
import {folderWith} from './support'

const PASSING = "define({'test sum'() { assert(1 + 1, is, 2) }})\n"
const FAILING = "define({\n  'test half'() {\n    assert(half(3), is, 1)\n  },\n})\n"
const HALF = 'define({half(n: number): number { return n / 2 }})\n'

test('it runs the tests of all code in a folder, and reports as the page does', async () => {
  const {verse, read} = folderWith({
    'game/main.js': PASSING,
    'game/rules/half.ts': HALF,
    'game/tests.js': Buffer.from(`\ufeff${FAILING.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'game/node_modules/a/index.js': 'not code',
    'game/.git/hook.js': 'not code',
    'game/types.d.ts': 'not code',
  })
  const {results} = await check({'a.ts': HALF, 'b.js': FAILING})
  const {code, stdout} = await verse(['test', 'game', '--json', '--junit', 'out.xml'])
  expect(code).toBe(1)
  expect(JSON.parse(stdout)).toEqual({
    passed: 1,
    failed: 1,
    tests: [
      {name: 'test sum', file: 'game/main.js', line: 1, ok: true, message: null},
      {
        name: 'test half',
        file: 'game/tests.js',
        line: 2,
        ok: false,
        message: results[0].problem.message,
      },
    ],
    problems: [],
  })
  expect(read('out.xml')).toContain('<testsuite name="game" tests="2" failures="1" errors="0">')
  expect(read('out.xml')).toMatch(/name="test half".* line="2"><failure message="Tried to assert/)
  expect(await verse(['test', 'game/main.js'])).toEqual({
    code: 0,
    stdout: 'All 1 tests passed\n',
    stderr: '',
  })
})

test('code that does not load is shown at its line, and fails in every format', async () => {
  const {verse, read} = folderWith({'main.js': 'define({\n  a() {}\n  b() {}\n})'})
  const [text, json] = await Promise.all([
    verse(['test']),
    verse(['test', '--json', '--junit', 'x']),
  ])
  expect(text.stdout).toMatch(/comma[^]*\^\n {2}at main\.js:2\n[^]*The code does not load\n$/)
  expect([text.code, json.code]).toEqual([1, 1])
  expect(JSON.parse(json.stdout).problems).toEqual([
    {file: 'main.js', line: 2, message: expect.stringContaining('comma')},
  ])
  expect(read('x')).toContain('errors="1"')
})

test('an endless test fails and the others report, and no program reaches Node', async () => {
  const hangs = (body) =>
    folderWith({
      'main.js': `define({
        'test endless'() { ${body} },
        'test no Node'() {
          const found = Function('return [typeof process, typeof require, typeof fetch]')()
          assert(found.join(), is, 'undefined,undefined,undefined')
        },
        async 'test no modules'() {
          assert(await Function('return import("node:fs")')().then(() => 'loaded', () => 'refused'), is, 'refused')
        },
      })`,
    }).verse(['test', '--json'])
  for (const {stdout} of await Promise.all([
    hangs('for (;;);'),
    hangs("/(a+)+b/.test('a'.repeat(60))"),
    hangs("'a'.repeat(2 ** 28).split('')"),
  ])) {
    const {tests} = JSON.parse(stdout)
    expect(tests.map(({ok}) => ok)).toEqual([false, true, true])
    expect(tests[0].message).toContain('stopped after 2 seconds')
  }
})

test("a program's text cannot drive the terminal or break a report", async () => {
  const nasty = String.raw`\x1b[2J\x9b\x07\r<&"]]>\ud800`
  const {verse, read} = folderWith({
    'main.js': `define({'test ${nasty}'() { console.log(bold('${nasty}')); throw Error('${nasty}') }})`,
  })
  const [plain, json, coloured] = await Promise.all([
    verse(['test', '--junit', 'out.xml'], {env: {NO_COLOR: '1'}}),
    verse(['test', '--json']),
    verse(['test'], {env: {FORCE_COLOR: '1'}}),
  ])
  expect(plain.stdout).toContain('test ␛[2J�␇␍<&"]]>')
  expect(coloured.stdout).toContain('\x1b[1m␛[2J')
  expect(JSON.parse(json.stdout).tests[0].name).toBe('test \x1b[2J\x9b\x07\r<&"]]>\ud800')
  expect(read('out.xml')).toContain('name="test ␛[2J�␇␍&#60;&#38;&#34;]]&#62;�"')
  expect(plain.stdout + json.stdout + read('out.xml')).not.toMatch(/[^\P{Cc}\n]/u)
})

test('--watch answers each change, and outlives a bad file', async () => {
  const {start, write} = folderWith({'main.js': PASSING})
  const watch = start(['test', '--watch'])
  const lastLine = () => expect.poll(() => watch.stdout.trimEnd().split('\n').at(-1))
  await lastLine().toBe('All 1 tests passed')
  write('new/tests.js', FAILING)
  await lastLine().toBe('1 of 2 tests failed')
  write('new/tests.js', Buffer.alloc(64))
  await lastLine().toBe('The code does not load')
  expect(watch.stdout).toContain('is a binary file')
  write(
    'new/tests.js',
    `define({'test no Node': () => assert(Function('return typeof process')(), is, 'undefined')})`,
  )
  await lastLine().toBe('All 2 tests passed')
  write('main.js', '')
  write('new/tests.js', '')
  await lastLine().toBe('All 0 tests passed')
})

test('a report for /dev/stdout joins the output, also when that goes to a file', () => {
  const {path, read} = folderWith({'main.js': PASSING})
  const line = '"$0" "$1" test --junit /dev/stdout > out.txt'
  const env = {...process.env, NO_COLOR: '1', XDG_CACHE_HOME: join(path, '.cache')}
  spawnSync('sh', ['-c', line, process.execPath, inject('command')], {cwd: path, env})
  expect(read('out.txt')).toMatch(/^<\?xml[^]*All 1 tests passed\n$/)
})

test('the cache follows edits, and a damaged one is passed over', async () => {
  const {verse, write, path} = folderWith({'main.js': PASSING})
  await verse(['test'])
  write('main.js', PASSING.replace('2', '3'))
  expect((await verse(['test'])).code).toBe(1)
  const cache = join('.cache/verse/compiled', readdirSync(join(path, '.cache/verse/compiled'))[0])
  const bytesOf = (name) => readFileSync(join(path, name), 'latin1')
  const damage = (name, change) => writeFileSync(join(path, name), change(bytesOf(name)), 'latin1')
  damage(cache, (bytes) => bytes.replaceAll('value, 3)', 'value, 2)'))
  damage('.cache/verse/babel', (bytes) => bytes.slice(0, 200) + 'x'.repeat(bytes.length - 200))
  expect(bytesOf(cache)).toContain('value, 2)')
  expect((await verse(['test'])).stdout).toContain('1 of 1 tests failed')
})

test('a wrong call gets one line and exits 2', async () => {
  const {verse} = folderWith({'empty/notes.txt': '', 'main.js': PASSING})
  const calls = [
    [['test', 'nowhere'], 'verse: Cannot read nowhere: there is no such file or folder.\n'],
    [['test', 'empty'], expect.stringMatching(/^verse: There is no .* file in .*empty\.\n$/)],
    [['test', '--jsno'], expect.stringContaining('Did you mean --json?')],
    [['tset'], expect.stringContaining("unknown command 'tset'")],
    [
      ['build', '-o', 'main.js'],
      'verse: main.js is a name for code, so Verse will not write to it.\n',
    ],
  ]
  const results = await Promise.all(calls.map(([args]) => verse(args)))
  expect(results).toEqual(calls.map(([, stderr]) => ({code: 2, stdout: '', stderr})))
  expect((await verse(['--version'])).stdout).toBe(`${version}\n`)
})

test('build writes an app that can be imported again, and nothing if the code does not load', async () => {
  const {verse, write, read, path} = folderWith({'game/main.js': PASSING, 'game/half.ts': HALF})
  writeFileSync(join(path, 'real.html'), 'old')
  chmodSync(join(path, 'real.html'), 0o640)
  symlinkSync('real.html', join(path, 'app.html'))
  expect((await verse(['build', 'game', '-o', 'app.html'])).code).toBe(0)
  const app = read('real.html')
  expect(sourceFromApp(app, 'app.html')).toEqual({
    name: 'game',
    files: [
      {name: 'main.js', text: PASSING},
      {name: 'half.ts', text: HALF},
    ],
  })
  expect(readlinkSync(join(path, 'app.html'))).toBe('real.html')
  expect(statSync(join(path, 'real.html')).mode & 0o777).toBe(0o640)

  write('game/main.js', "throw Error('not today')")
  const {code, stderr} = await verse(['build', 'game'])
  expect([code, read('app.html')]).toEqual([1, app])
  expect(stderr).toContain('not today')
})
