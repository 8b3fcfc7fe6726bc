// The stages of `verse run` on streams of the test's own, with the real host and engine in this thread.
import {EventEmitter} from 'node:events'
import {PassThrough} from 'node:stream'
import {Terminal} from '@xterm/headless'
import {onTestFinished} from 'vitest'
import {PipeStage} from '../../src/cli/play/pipe-stage'
import {TerminalStage} from '../../src/cli/play/terminal-stage'
import {Paint} from '../../src/cli/text/paint'
import {Compiler} from '../../src/compiler/compiler'
import {HostedRun} from '../../src/sandbox/hosted-run'
import {hostPlay} from '../../src/sandbox/inside/play-host'

/** Resolves to the last frame. */
function play(definitions, stage) {
  const {build} = new Compiler().compile([{name: 'main.js', text: `define({${definitions}})`}])
  const {port1, port2} = new MessageChannel()
  hostPlay(port2)
  return new Promise((resolve) => {
    const run = new HostedRun(
      {ports: {worker: port1}, close() {}},
      {refresh: (draw) => stage.refresh(draw), isHidden: () => true},
      {
        onState() {},
        onLines: (lines) => stage.print(lines),
        onView(view) {
          if (/running|title/.test(view.frame.phase)) return stage.show(view)
          stage.close()
          resolve(view.frame)
        },
      },
    )
    onTestFinished(() => run.stop())
    run.start(build, undefined, {...stage.options, streamsLog: true, showsTitle: true})
    stage.open(run, () => {})
  })
}

/** The log of a `run` with this body and this input, and then why the input took it no further. */
export async function piped(body, ...chunks) {
  const [stdin, stderr] = [new PassThrough(), new PassThrough()]
  const lines = []
  const stdout = {write: (text) => lines.push(...text.split('\n').slice(0, -1))}
  const ended = play(`*run() { ${body} }`, new PipeStage({stdin, stdout, stderr}, ''))
  for (const chunk of chunks) stdin.write(chunk)
  stdin.end()
  const {script, problem} = await ended
  return lines.concat(script.problem ?? problem?.message ?? [])
}

/** Plays in an emulated terminal. */
export function onTerminal(definitions, {columns = 40, rows = 10, env = {}} = {}) {
  const terminal = new Terminal({cols: columns, rows, allowProposedApi: true})
  const input = Object.assign(new PassThrough(), {setRawMode() {}})
  const output = Object.assign(new EventEmitter(), {
    columns,
    rows,
    write: (text) => terminal.write(text),
  })
  const buffer = terminal.buffer.active
  return {
    ended: play(definitions, new TerminalStage(input, output, new Paint({}, env), '')),
    type: (text) => input.write(text),
    paste: (text) => input.write(`\x1b[200~${text}\x1b[201~`),
    /** With the scrollback. */
    lines() {
      const rowAt = (_, at) => buffer.getLine(at).translateToString().trimEnd()
      return Array.from({length: buffer.length}, rowAt).join('\n').trimEnd().split('\n')
    },
    cursor: () => [buffer.cursorX, buffer.cursorY],
    colorAt: (x, y) => buffer.getLine(y).getCell(x).getFgColor(),
    resize(newColumns) {
      terminal.resize(newColumns, rows)
      output.columns = newColumns
      output.emit('resize')
    },
  }
}
