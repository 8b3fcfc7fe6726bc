import type {Desk} from './desk'
import type {Evaluator} from './evaluator'

type Streams = Pick<NodeJS.Process, 'stdin' | 'stdout' | 'stderr'>

/** Entries from standard input, with no prompt and no echo. */
export class PipeDesk implements Desk {
  readonly isAttended = false

  constructor(
    private readonly streams: Streams,
    private readonly language: Pick<Evaluator, 'isComplete'>,
  ) {}

  async *entries(): AsyncIterable<string> {
    let entry = ''
    for await (const line of linesOf(this.streams.stdin)) {
      entry = entry === '' ? line : `${entry}\n${line}`
      if (!this.language.isComplete(entry)) continue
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

  whenReady(goOn: () => void): void {
    const {stdout} = this.streams
    if (stdout.writableNeedDrain) stdout.once('drain', goOn)
    else setImmediate(goOn)
  }

  close(): void {
    this.streams.stdin.destroy()
  }
}

/** Not by readline, which keeps a byte-order mark, and in some versions ends a line at U+2028. */
async function* linesOf(input: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  const decoder = new TextDecoder()
  let rest = ''
  for await (const bytes of input) {
    const lines = (rest + decoder.decode(bytes, {stream: true})).split(/\r?\n|\r(?!$)/)
    rest = lines.pop()!
    yield* lines
  }
  yield rest.replace(/\r$/, '') + decoder.decode()
}
