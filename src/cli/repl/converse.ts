import {plainText} from '../../runtime/styled-text'
import {exitBy, SIGNALS} from '../signals'
import {harmless, Paint} from '../text/paint'
import type {Desk} from './desk'
import type {Audience, Evaluator} from './evaluator'

/** Lets `talk` use a desk until it is done, a signal comes or something fails. Then closes all. */
export async function converse(
  desk: Desk,
  partner: Pick<Evaluator, 'close'>,
  talk: (audience: Audience, isOver: () => boolean) => Promise<void>,
): Promise<void> {
  const [paint, notePaint] = [new Paint(process.stdout), new Paint(process.stderr)]
  let isOver = false
  let failure: unknown
  let signal: NodeJS.Signals | undefined
  let onEnd: () => void
  const ended = new Promise<void>((resolve) => (onEnd = resolve))
  function end(cause?: unknown): void {
    isOver = true
    failure ??= cause
    onEnd()
  }

  const audience: Audience = {
    print: (lines) => desk.print(lines.map((line) => paint.text(line)).join('\n')),
    whenReady: (goOn) => desk.whenReady(goOn),
    note: (text) => desk.tell(notePaint.style('dim', notePaint.text(text))),
    ask: (question) => desk.ask(harmless(plainText(question))),
    fail: end,
  }

  function onSignal(name: NodeJS.Signals): void {
    signal = name
    end()
  }
  const tidy = () => desk.close()
  for (const name of SIGNALS) process.on(name, onSignal)
  // For a fault of Verse's own.
  process.on('exit', tidy)
  talk(audience, () => isOver).then(end, end)
  await ended

  await partner.close()
  tidy()
  process.off('exit', tidy)
  for (const name of SIGNALS) process.off(name, onSignal)
  if (signal) exitBy(signal)
  if (failure) throw failure
}
