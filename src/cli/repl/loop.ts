import {isTerminal} from '../play/terminal/raw-keyboard'
import {Paint} from '../text/paint'
import {converse} from './converse'
import type {Desk} from './desk'
import type {Evaluator, Listener} from './evaluator'
import {History} from './history'
import {PipeDesk} from './pipe-desk'
import {report} from './report'
import {TerminalDesk} from './terminal-desk'

/** Runs a REPL on the standard streams, until its input ends, a signal comes or the evaluator fails. */
export function readEvaluatePrint(evaluator: Evaluator): Promise<void> {
  const desk = deskFor(evaluator)
  return converse(desk, evaluator, async (audience, isOver) => {
    const listener: Listener = {
      ...audience,
      report: (problem) => report(problem, desk, evaluator.folder),
    }
    await evaluator.open(listener)
    if (isOver()) return
    for await (const entry of desk.entries()) {
      if (isOver()) return
      const {text, problem} = await evaluator.evaluate(entry)
      if (isOver()) return
      if (problem) listener.report(problem)
      else if (text !== undefined) listener.print([text])
      await new Promise<void>(listener.whenReady)
    }
  })
}

function deskFor(evaluator: Evaluator): Desk {
  if (!isTerminal(process)) return new PipeDesk(process, evaluator)
  const history = new History(evaluator.name, ({message}) =>
    desk.tell(new Paint(process.stdout).line(`${message} The history is not kept.`)),
  )
  const desk = new TerminalDesk(process.stdin, process.stdout, evaluator, history)
  return desk
}
