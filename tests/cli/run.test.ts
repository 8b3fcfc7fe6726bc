import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {expect, inject, test} from 'vitest'
import {folderWith} from './support'

const PURSE = `define({
  getStateType: () => ({coins: isArrayOf(isString)}),
  reducer: ({coins}, coin) => ({coins: [...coins, coin]}),
  *run() {
    for (;;) {
      const coin = yield waitForInput('Coin?')
      if (coin === 'crash') coin.no.such
      yield log((yield perform(coin)).coins.join())
      while (coin === 'spin');
    }
  },
})`
const EXPORTED = readFileSync('tests/storage/fixtures/state-file-1.json', 'utf8')
const RUN = ['run', '--state', 'save.json']

/** For a shell line that starts the command as `$NODE $VERSE`. */
const shellOptions = (cwd) => ({
  cwd,
  encoding: 'utf8',
  env: {
    ...process.env,
    NODE: process.execPath,
    VERSE: inject('command'),
  },
})

test('every line of a flood is printed, as plain and harmless text', async () => {
  const {verse} = folderWith({
    'main.js': `define({displayText: () => 'Title', *run() {
      yield log(range(1, 25000).join('\\n'))
      for (let n = 25001; n <= 60000; n++) console.log(n)
      yield log(color('red', '\\x1b[2J'))
    }})`,
  })
  const numbers = Array.from({length: 60_000}, (_, index) => `${index + 1}\n`).join('')
  const {stdout, ...rest} = await verse(['run'])
  expect(stdout === `${numbers}␛[2J\n`).toBe(true)
  expect(rest).toEqual({stderr: '', code: 0})
})

test('a program with only displayText prints it', async () => {
  const {verse} = folderWith({'main.js': `define({displayText: () => 'a\\nb'})`})
  expect(await verse(['run'])).toEqual({stdout: 'a\nb\n', stderr: '', code: 0})
})

test('a program whose processes all wait for a message ends, and says so', async () => {
  const {verse} = folderWith({
    'main.js': `define({*run() { yield spawn(function* () { yield wait(0.01); yield log('bye') }); yield recv() }})`,
  })
  expect(await verse(['run'])).toEqual({
    stdout: 'bye\n',
    stderr: 'verse: Every process is waiting for a message, and none is left to send one.\n',
    code: 1,
  })
})

test('an array that outgrows V8 ends the program with one line', async () => {
  const {verse} = folderWith({'main.js': `define({*run() { 'a'.repeat(2 ** 28).split('') }})`})
  expect(await verse(['run'])).toEqual({
    stdout: '',
    stderr: 'verse: The program ran out of memory.\n',
    code: 1,
  })
})

test('what was logged before an endless loop is printed', async () => {
  const {start} = folderWith({
    'main.js': `define({*run() { for (const n of range(1, 900)) console.log(n); for (;;); }})`,
  })
  const running = start(['run'])
  await expect.poll(() => running.stdout.slice(-8)).toBe('899\n900\n')
  running.child.kill('SIGINT')
  expect(await running.ended).toMatchObject({stderr: '', code: 130})
})

test('an endless program ends quietly when its reader goes away', async () => {
  const {start} = folderWith({'main.js': `define({*run() { for (;;) console.log('y') }})`})
  const {child, ended} = start(['run'])
  child.stdout.once('data', () => child.stdout.destroy())
  expect(await ended).toMatchObject({stderr: '', code: 0})
})

test('the state outlasts the end of the input, a crash and a signal in an endless loop', async () => {
  const {verse, start, read} = folderWith({'main.js': PURSE})
  expect(await verse(RUN, {input: 'a\n'})).toEqual({
    stdout: 'a\n',
    stderr: 'verse: The input ran out while the program was waiting for a line for “Coin?”.\n',
    code: 1,
  })

  const crashed = await verse(RUN, {input: 'b\ncrash\n'})
  expect(crashed).toMatchObject({stdout: 'a,b\n', code: 1})
  expect(crashed.stderr).toMatch(/^TypeError: [^]*in run, main\.js:7/)
  expect(JSON.parse(read('save.json'))).toEqual(JSON.parse(EXPORTED))

  const running = start(RUN)
  running.child.stdin.write('c\n')
  await expect.poll(() => read('save.json')).toContain('"c"')
  running.child.stdin.write('spin\n')
  await expect.poll(() => running.stdout).toContain('spin')
  running.child.kill('SIGTERM')
  expect(await running.ended).toMatchObject({stderr: '', code: 143})
  expect(JSON.parse(read('save.json')).state.coins).toEqual(['a', 'b', 'c', 'spin'])
})

test.each([
  ['is cut off', EXPORTED.slice(0, 50), 'the file is not JSON'],
  ['does not fit', '{"coins": [1]}', 'state.coins[0] should be isString'],
])('a state file that %s gets one line, and is left alone', async (_, content, reason) => {
  const {verse, read} = folderWith({'main.js': PURSE, 'save.json': content})
  const {stdout, stderr, code} = await verse(RUN, {input: 'a\n'})
  expect([stdout, stderr.split('\n').length, code]).toEqual(['', 2, 1])
  expect(stderr).toContain(`verse: Cannot use the state in save.json: ${reason}`)
  expect(read('save.json')).toBe(content)
})

test('a save with no room ends the run with one line, and the old file stays', () => {
  const {path, read} = folderWith({'main.js': PURSE, 'save.json': EXPORTED})
  const line = `ulimit -f 0; printf 'a\\n' | "$NODE" "$VERSE" ${RUN.join(' ')}`
  expect(spawnSync('sh', ['-c', line], shellOptions(path))).toMatchObject({
    stderr: 'verse: Cannot write save.json: file too large.\n',
    status: 1,
  })
  expect(read('save.json')).toBe(EXPORTED)
  expect(readdirSync(path).toSorted()).toEqual(['main.js', 'save.json'])
})

test.each([
  ['Ctrl+C in an endless loop', 'spin', '\x03', 130],
  ['a crash', 'c', 'crash\r', 1],
])('%s leaves a real terminal as it was', async (_, coin, keys, code) => {
  const windowsFile = `\ufeff${EXPORTED.replace('\n', '\r\n')}`
  const {onTerminal, read} = folderWith({'main.js': PURSE, 'save.json': windowsFile})
  const {type, screen, ended} = onTerminal(RUN)
  await expect.poll(screen).toContain('Coin?')
  type(`${coin}\r`)
  await expect.poll(screen).toContain(`a,b,${coin}`)
  type(keys)

  expect(await ended).toEqual({code, isAsItWas: true})
  expect(read('save.json')).toMatch(new RegExp(`^\ufeff[^]*"${coin}"\r\n`))
  expect(screen().split('\n')[0]).toBe(`a,b,${coin}`)
})
