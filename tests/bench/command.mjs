// `verse test` beside Vitest, on the 1,000-line program and on the same tests written for Vitest.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {fileURLToPath} from 'node:url'
import {buildCommand} from '../support/site.mjs'
import {program} from './program.mjs'
import {alternate, compare} from './statistics.mjs'

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url))
const VITEST = join(MODULES, 'vitest/vitest.mjs')
const UNITS = 31
const TESTS = 2 * UNITS + 1

const vitestUnit = (n) => `
function score${n}(rolls) {
  let total = 0
  for (let roll of rolls) {
    if (roll === 10) total += roll + ${n}
    else total += roll
  }
  return total
}

function* play${n}(rolls = []) {
  let key = yield [
    \`Game ${n}: \${score${n}(rolls)}\`,
    'Press 0-9, or X'
  ]
  let roll = key.toUpperCase() === 'X' ? 10 : +key
  yield* play${n}([...rolls, roll])
}

test('score${n} adds a bonus', () => {
  expect(score${n}([1, 2, 3])).toBe(6)
  expect(score${n}([10])).toBe(${10 + n})
})

test('play${n} shows the score', () => {
  const game = play${n}()
  game.next()
  game.next('4')
  expect(game.next('x').value.join('\\n')).toContain('Game ${n}: ${14 + n}')
})
`

const vitestProgram = `import {expect, test} from 'vitest'
function probe() {
  return 1
}
test('probe', () => expect(probe()).toBe(1))
${Array.from({length: UNITS}, (_, n) => vitestUnit(n)).join('')}`

export async function* commandRows({folder}) {
  const home = mkdtempSync(join(tmpdir(), 'verse-bench-'))
  const verse = side(join(home, 'verse'), 'main.js', program(1000), buildCommand(folder))
  const vitest = side(join(home, 'vitest'), 'main.test.js', vitestProgram, VITEST)
  symlinkSync(MODULES, join(home, 'vitest/node_modules'))
  try {
    const whole = await alternate(9, {
      first() {
        rmSync(join(home, 'verse/.cache'), {recursive: true, force: true})
        return verse.run('test', `All ${TESTS} tests passed`)
      },
      ours: () => verse.run('test', `All ${TESTS} tests passed`),
      beside: () => vitest.run('run', `${TESTS} passed`),
    })
    yield compare('verse test after an edit, beside vitest run', {...whole, atMost: 0.5})
    yield compare('the same with an empty cache', {...whole, ours: whole.first, atMost: 0.5})

    const watches = [
      await verse.watch(['test', '--watch'], /tests (passed|failed)/),
      await vitest.watch(['watch'], /(Waiting|Watching) for file changes/),
    ]
    const saves = await alternate(15, {ours: watches[0].save, beside: watches[1].save})
    for (const {end} of watches) await end()
    yield compare('--watch answers a saved file, beside Vitest', {...saves, atMost: 0.2})
  } finally {
    rmSync(home, {recursive: true})
  }
}

/** Every run and every save is of a text that is new, so that both sides have something to compile. */
function side(cwd, name, text, script) {
  let edits = 0
  const edit = (value) =>
    writeFileSync(join(cwd, name), text.replace('return 1', `return ${value} // ${edits++}`))
  mkdirSync(cwd)

  function start(args) {
    const env = {...process.env, NO_COLOR: '1', XDG_CACHE_HOME: join(cwd, '.cache')}
    const child = spawn(process.execPath, [script, ...args], {cwd, env})
    const seen = {child, output: ''}
    child.stdout.on('data', (data) => (seen.output += data))
    child.stderr.resume()
    return seen
  }

  async function run(command, expected) {
    edit(1)
    const started = performance.now()
    const seen = start([command])
    await once(seen.child, 'close')
    if (!seen.output.includes(expected)) throw new Error(`Unexpected output: ${seen.output}`)
    return performance.now() - started
  }

  async function watch(args, answer) {
    const seen = start(args)
    async function answered() {
      while (!answer.test(seen.output)) await once(seen.child.stdout, 'data')
      seen.output = ''
    }
    await answered()
    return {
      async save() {
        await sleep(500)
        const started = performance.now()
        edit(1 + (edits % 2))
        await answered()
        return performance.now() - started
      },
      end: () => (seen.child.kill(), once(seen.child, 'close')),
    }
  }

  return {run, watch}
}
