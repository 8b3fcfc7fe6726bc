import type {Frame} from '../../engine/play/events'
import {questionLines} from '../../runtime/wait'
import type {RunView} from '../../sandbox/hosted-run'
import {Paint} from '../text/paint'
import {problemText} from '../text/problem-text'
import type {Stage} from './stage'
import {isForProgram, KeyDecoder} from './terminal/key-decoder'

type Streams = Pick<NodeJS.Process, 'stdin' | 'stdout' | 'stderr'>

/** The log as plain lines, and input that is read no faster than the program uses it. */
export class PipeStage implements Stage {
  readonly options = {isScripted: true}

  private readonly keys = new KeyDecoder({hasAlt: false})
  private readonly text = new TextDecoder()
  private readonly paint: Paint
  private partsSent = 0
  private lastNote = ''

  constructor(
    private readonly streams: Streams,
    private readonly folder: string,
  ) {
    this.paint = new Paint(streams.stdout)
  }

  open(...[run]: Parameters<Stage['open']>): void {
    const {stdin} = this.streams
    const feed = (keys: string[], isLast: boolean) => {
      this.partsSent++
      run.feed({
        keys: keys.flatMap((key) => (key === 'Tab' ? '\t' : isForProgram(key) ? key : [])),
        isLast,
      })
    }
    const end = () => feed([...this.keys.decode(this.text.decode()), ...this.keys.flush()], true)
    stdin.on('end', end).on('error', end)
    stdin.on('data', (bytes: Buffer) => {
      stdin.pause()
      feed(this.keys.decode(this.text.decode(bytes, {stream: true})), false)
    })
    // What is typed at a terminal may be meant for the next command.
    if (stdin.isTTY) {
      stdin.pause()
      feed([], false)
    }
  }

  print(lines: string[]): void {
    this.streams.stdout.write(lines.map((line) => `${this.paint.text(line)}\n`).join(''))
  }

  refresh(draw: () => void): void {
    const {stdout} = this.streams
    if (stdout.writableNeedDrain) stdout.once('drain', draw)
    else setImmediate(draw)
  }

  show({frame}: RunView): void {
    const {stdin} = this.streams
    if (frame.phase !== 'running') return
    const needsInput = frame.script?.partsUsed === this.partsSent
    if (needsInput) stdin.resume()
    this.note(frame, needsInput && stdin.isTTY)
  }

  close(): void {
    this.streams.stdin.destroy()
  }

  /** An error in the view is told once, and so is a question that someone is there to answer. */
  private note(frame: Frame, isAsking: boolean): void {
    const {stderr} = this.streams
    const paint = new Paint(stderr)
    const field = frame.script?.field
    const question = field === undefined ? questionLines(frame) : [field]
    const note = frame.problem
      ? problemText(frame.problem, paint, this.folder)
      : paint.text(isAsking ? question.join('\n') : '')
    const identity = frame.problem ? note : `${this.partsSent} ${note}`
    if (note === '' || identity === this.lastNote) return
    this.lastNote = identity
    stderr.write(`${note}\n`)
  }
}
