import {spawn} from 'node:child_process'
import {chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join} from 'node:path'
import {Terminal} from '@xterm/headless'
import {expect, inject, onTestFinished} from 'vitest'

/** A temporary folder with these files, in which the built `verse` command can be started. */
export function folderWith(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'verse-cli-'))
  onTestFinished(() => rmSync(path, {recursive: true, maxRetries: 5}))

  function write(name, content) {
    mkdirSync(dirname(join(path, name)), {recursive: true})
    writeFileSync(join(path, name), content)
  }

  /** Puts a shell script on the command's PATH. */
  function program(name, script) {
    write(`.bin/${name}`, `#!/bin/sh\n${script}\n`)
    chmodSync(join(path, '.bin', name), 0o755)
  }

  const usualEnv = {
    ...process.env,
    NO_COLOR: '',
    FORCE_COLOR: undefined,
    // So no test can reach a daemon of the machine's.
    HOME: path,
    XDG_RUNTIME_DIR: join(path, '.run'),
    PATH: join(path, '.bin') + delimiter + process.env.PATH,
    XDG_CACHE_HOME: join(path, '.cache'),
    XDG_STATE_HOME: join(path, '.state'),
  }
  const read = (name) => readFileSync(join(path, name), 'utf8')

  /** `stdout` and `stderr` grow as it runs. `ended` resolves to them and the exit `code`. */
  function start(args, {env = {}, cwd = '.'} = {}) {
    const child = spawn(process.execPath, [inject('command'), ...args], {
      cwd: join(path, cwd),
      env: {...usualEnv, ...env},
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
  function verse(args, {input = '', env = {}, cwd = '.'} = {}) {
    const {child, ended} = start(args, {env, cwd})
    child.stdin.end(input)
    return ended
  }

  /** Starts it on a real terminal. `ended` resolves to the exit `code`, and whether that is as it was. */
  function onTerminal(args) {
    const line = `stty cols 200 rows 50; stty -g > before; "$NODE" "$VERSE" ${args.join(' ')}; echo $? > code; stty -g > after`
    const child = spawn(
      'script',
      process.platform === 'linux'
        ? ['-qc', line, '/dev/null']
        : ['-q', '/dev/null', 'sh', '-c', line],
      {
        cwd: path,
        env: {
          ...usualEnv,
          NODE: process.execPath,
          VERSE: inject('command'),
          SHELL: '/bin/sh',
          TERM: 'xterm',
        },
      },
    )
    onTestFinished(() => void child.kill())
    const terminal = new Terminal({cols: 200, rows: 50, allowProposedApi: true})
    const usualModes = JSON.stringify(terminal.modes)
    let output = ''
    child.stdout.setEncoding('utf8').on('data', (text) => {
      output += text
      terminal.write(text)
    })
    const ended = new Promise((resolve) => child.on('close', () => terminal.write('', resolve)))
    const buffer = terminal.buffer.active
    const rowAt = (_, at) => buffer.getLine(at).translateToString().trimEnd()
    return {
      type: (keys) => child.stdin.write(keys),
      /** With the scrollback. */
      screen: () => Array.from({length: buffer.length}, rowAt).join('\n').trimEnd(),
      ended: ended.then(() => ({
        code: Number(read('code')),
        isAsItWas:
          read('after') === read('before') &&
          JSON.stringify(terminal.modes) === usualModes &&
          output.lastIndexOf('\x1b[?25h') >= output.lastIndexOf('\x1b[?25l'),
      })),
    }
  }

  for (const [name, content] of Object.entries(files)) write(name, content)
  return {path, write, program, start, verse, onTerminal, read}
}

/** How a command ends if all goes well, and if not. */
export const fine = (stdout) => ({stdout, stderr: '', code: 0})
export const failed = (pattern, code = 1) => ({
  stdout: '',
  stderr: expect.stringMatching(pattern),
  code,
})

/** One that has ended is listed until its parent asks after it, which in a container may be never. */
export function isRunning(pid) {
  try {
    process.kill(Number(pid), 0)
    return (
      process.platform !== 'linux' ||
      !/\) Z /.test(readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'))
    )
  } catch {
    return false
  }
}
