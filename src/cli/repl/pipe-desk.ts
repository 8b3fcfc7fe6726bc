import {asPrompt, type Desk} from './desk'
import type {Evaluator} from './evaluator'

type Streams = Pick<NodeJS.Process, 'stdin' | 'stdout' | 'stderr'>

/** Entries from standard input, with no prompt and no echo. */
export class PipeDesk implements Desk {
  readonly isAttended = false

  private opened?: AsyncGenerator<string, void>

  constructor(
    private readonly streams: Streams,
    private readonly language?: Pick<Evaluator, 'isComplete'>,
  ) {}

  async *entries(): AsyncIterable<string> {
    let entry = ''
    for await (const line of this.lines) {
      entry = entry === '' ? line : `${entry}\n${line}`
      if (this.language?.isComplete(entry) === false) continue
      if (entry.trim() !== '') yield entry
      entry = ''
    }
    // The evaluator says what it lacks.
    if (entry !== '') yield entry
  }

  print(text: string): void {
    this.streams.stdout.write(`${text}\n`)
  }

  tell(text: string): void {
    this.streams.stderr.write(`${text}\n`)
  }

  /** The question is shown only if someone is there to type. */
  async ask(question: string): Promise<string | undefined> {
    const {stdin, stderr} = this.streams
    if (stdin.isTTY) stderr.write(asPrompt(question))
    // Input that cannot be read has no more lines.
    const next = await this.lines.next().catch(() => undefined)
    return next?.done === false ? next.value : undefined
  }

  whenReady(goOn: () => void): void {
    const {stdout} = this.streams
    if (stdout.writableNeedDrain) stdout.once('drain', goOn)
    else setImmediate(goOn)
  }

  close(): void {
    this.streams.stdin.destroy()
  }

  private get lines(): AsyncGenerator<string, void> {
    return (this.opened ??= linesOf(this.streams.stdin))
  }
}

/** Not by readline, which keeps a byte-order mark, and in some versions ends a line at U+2028. */
async function* linesOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
  const decoder = new TextDecoder()
  let rest = ''
  for await (const bytes of input) {
    const lines = (rest + decoder.decode(bytes, {stream: true})).split(/\r?\n|\r(?!$)/)
    rest = lines.pop()!
    yield* lines
  }
  rest += decoder.decode()
  if (rest !== '') yield rest.replace(/\r$/, '')
}
