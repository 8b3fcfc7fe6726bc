import {spawn} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {inject, onTestFinished} from 'vitest'

/** A temporary folder with these files, in which the built `verse` command can be started. */
export function folderWith(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'verse-cli-'))
  onTestFinished(() => rmSync(path, {recursive: true, maxRetries: 5}))

  function write(name, content) {
    mkdirSync(dirname(join(path, name)), {recursive: true})
    writeFileSync(join(path, name), content)
  }

  /** `stdout` and `stderr` grow as it runs. `ended` resolves to them and the exit `code`. */
  function start(args, {env = {}} = {}) {
    const child = spawn(process.execPath, [inject('command'), ...args], {
      cwd: path,
      env: {
        ...process.env,
        NO_COLOR: '',
        FORCE_COLOR: undefined,
        XDG_CACHE_HOME: join(path, '.cache'),
        ...env,
      },
    })
    const output = {stdout: '', stderr: ''}
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
    }
    // It may end without reading its input.
    child.stdin.on('error', () => {})
    const ended = new Promise((resolve) =>
      child.on('close', (code) => resolve({stdout: output.stdout, stderr: output.stderr, code})),
    )
    onTestFinished(async () => {
      child.kill('SIGKILL')
      await ended
    })
    return Object.assign(output, {child, ended})
  }

  /** Runs it to its end, with `input` on its standard input. */
  function verse(args, {input = '', env = {}} = {}) {
    const {child, ended} = start(args, {env})
    child.stdin.end(input)
    return ended
  }

  for (const [name, content] of Object.entries(files)) write(name, content)
  return {path, write, start, verse, read: (name) => readFileSync(join(path, name), 'utf8')}
}
