import {EXIT} from '../failure'
import {isTerminal} from '../play/terminal/raw-keyboard'
import {exitBy, SIGNALS} from '../signals'
import {Paint} from '../text/paint'
import {problemText} from '../text/problem-text'
import type {Desk} from './desk'
import type {Evaluator, Listener} from './evaluator'
import {History} from './history'
import {PipeDesk} from './pipe-desk'
import {TerminalDesk} from './terminal-desk'

/** Runs a REPL on the standard streams, until its input ends, a signal comes or the evaluator fails. */
export async function readEvaluatePrint(evaluator: Evaluator): Promise<void> {
  const desk = deskFor(evaluator)
  const [paint, notePaint] = [new Paint(process.stdout), new Paint(process.stderr)]
  let isOver = false
  let failure: unknown
  let onEnd: () => void
  const ended = new Promise<void>((resolve) => (onEnd = resolve))
  function end(cause?: unknown): void {
    isOver = true
    failure ??= cause
    onEnd()
  }

  const listener: Listener = {
    print: (lines) => desk.print(lines.map((line) => paint.text(line)).join('\n')),
    whenReady: (goOn) => desk.whenReady(goOn),
    note: (text) => desk.tell(notePaint.style('dim', notePaint.text(text))),
    report(problem) {
      desk.tell(problemText(problem, notePaint, evaluator.folder))
      if (!desk.isAttended) process.exitCode ??= EXIT.failed
    },
    fail: end,
  }

  async function loop(): Promise<void> {
    await evaluator.open(listener)
    if (isOver) return
    for await (const entry of desk.entries()) {
      if (isOver) return
      const {text, problem} = await evaluator.evaluate(entry)
      if (isOver) return
      if (problem) listener.report(problem)
      else if (text !== undefined) listener.print([text])
      await new Promise<void>(listener.whenReady)
    }
  }

  let signal: NodeJS.Signals | undefined
  function onSignal(name: NodeJS.Signals): void {
    signal = name
    end()
  }
  const tidy = () => desk.close()
  for (const name of SIGNALS) process.on(name, onSignal)
  // For a fault of Verse's own.
  process.on('exit', tidy)
  loop().then(end, end)
  await ended

  await evaluator.close()
  tidy()
  process.off('exit', tidy)
  for (const name of SIGNALS) process.off(name, onSignal)
  if (signal) exitBy(signal)
  if (failure) throw failure
}

function deskFor(evaluator: Evaluator): Desk {
  if (!isTerminal(process)) return new PipeDesk(process, evaluator)
  const history = new History(evaluator.name, ({message}) =>
    desk.tell(new Paint(process.stdout).line(`${message} The history is not kept.`)),
  )
  const desk = new TerminalDesk(process.stdin, process.stdout, evaluator, history)
  return desk
}
