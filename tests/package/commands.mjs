// What each command does is tested in tests/cli. This shows that the package has all that they need.
import assert from 'node:assert/strict'
import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {delimiter, dirname, join} from 'node:path'

const TIMEOUT = 60_000
const ADDRESS = /http:\/\/127\.0\.0\.1:\S+(?=\n)/

const GREETER = `define({
  *run() {
    const name: string = yield waitForInput('Name?')
    yield log('Hello, ' + name)
  },
  'test it greets'() {
    simulate(run).type('Ada\\n').assertLog(is, 'Hello, Ada')
  },
})`

const BAKERY = `#!/usr/bin/env vrsctl
(defn dozens (buns) (/ buns 12))
(spawn_srv :bakery :interface '(dozens))`

/** `home` is a folder in which Verse is installed. */
export async function tryEveryCommand(home) {
  const bin = join(home, 'node_modules/.bin/verse')
  const env = {
    ...process.env,
    HOME: home,
    XDG_CACHE_HOME: join(home, '.cache'),
    XDG_RUNTIME_DIR: join(home, '.run'),
    PATH: dirname(bin) + delimiter + process.env.PATH,
    FORCE_COLOR: undefined,
  }
  const options = {cwd: home, env, timeout: TIMEOUT}
  const read = (name) => readFileSync(join(home, name), 'utf8')
  const write = (text) => writeFileSync(join(home, 'greeter/main.ts'), text)

  const verse = (args, input) => outputOf(bin, args, input)

  function outputOf(program, args, input = '') {
    const {status, stdout, stderr, error} = spawnSync(program, args, {...options, input})
    assert.equal(status, 0, `${program} ${args.join(' ')} failed: ${error ?? stdout + stderr}`)
    return String(stdout)
  }

  /** `steps` gets a function that waits for the command to print something, and gives that. */
  async function during(args, steps) {
    const child = spawn(bin, args, {...options, stdio: ['ignore', 'pipe', 'inherit']})
    const closed = once(child, 'close')
    const chunks = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]()
    let output = ''
    async function printed(pattern) {
      while (!pattern.test(output)) {
        const {done, value} = await chunks.next()
        assert.ok(!done, `verse ${args.join(' ')} never printed ${pattern}, but: ${output}`)
        output += value
      }
      return pattern.exec(output)[0]
    }
    try {
      await steps(printed)
    } finally {
      child.kill()
      child.stdout.destroy()
      await closed
    }
  }

  const {version} = JSON.parse(read('node_modules/verse-ide/package.json'))
  assert.equal(verse(['--version']).trim(), version)
  assert.match(verse(['--help']), /Usage: verse/)

  mkdirSync(join(home, 'greeter'))
  write(GREETER)
  assert.equal(JSON.parse(verse(['test', 'greeter', '--json', '--junit', 'junit.xml'])).passed, 1)
  assert.match(read('junit.xml'), /<testcase name="test it greets"/)

  assert.match(verse(['run', 'greeter'], 'Ada\n'), /Hello, Ada/)

  assert.equal(verse(['repl', 'greeter'], 'const n: number = 6\nn * 7\n'), '6\n42\n')

  assert.equal(outputOf('vrsctl', ['-c', '(* 6 7)']), '42\n')

  writeFileSync(join(home, 'bakery'), BAKERY, {mode: 0o755})
  await during(['daemon', '-S', 'socket'], async (printed) => {
    await printed(/listening/)
    outputOf('./bakery', ['-S', 'socket'])
    assert.equal(verse(['lyric', '-S', 'socket', '-b', 'bakery', '-c', '(dozens 60)']), '5\n')
  })

  verse(['build', 'greeter', '-o', 'app.html'])
  assert.match(read('app.html'), /^<!doctype html>[^]*Hello, /)

  await during(['test', 'greeter', '--watch', '--json'], async (printed) => {
    await printed(/"passed":1/)
    write(GREETER.replace('Hello', 'Howdy'))
    await printed(/"failed":1/)
  })

  await during(['--port', '0'], async (printed) => loadPage(await printed(ADDRESS)))

  mkdirSync(join(home, 'empty'))
  await during(['edit', 'empty', '--port', '0'], async (printed) =>
    loadPage(await printed(ADDRESS)),
  )
  assert.match(verse(['test', 'empty']), /passed/)
}

async function loadPage(address) {
  async function load(url) {
    const response = await fetch(url)
    assert.equal(response.status, 200, `${url} is not served.`)
    return response.text()
  }
  const [, script] = /<script [^>]*src="(.+?)"/.exec(await load(address))
  await load(new URL(script, address))
}
