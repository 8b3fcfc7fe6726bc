import {KeyDecoder} from './key-decoder'
import type {Window} from './live-area'

/** How long a lone Escape waits to turn out the start of an arrow. */
const ESCAPE_MILLISECONDS = 40
const [MARK_PASTES, UNMARK_PASTES] = ['\x1b[?2004h', '\x1b[?2004l']

export type KeyStream = NodeJS.ReadableStream & {setRawMode(isRaw: boolean): unknown}

/** Whether there is someone to type, at a screen that can be redrawn. */
export function isTerminal({stdin, stdout, env}: NodeJS.Process): boolean {
  return stdin.isTTY && stdout.isTTY && env.TERM !== 'dumb'
}

/** A terminal's keys, one by one and not echoed, from `take` until `release`. */
export class RawKeyboard {
  private readonly decoder = new KeyDecoder({hasAlt: true})
  private timer?: NodeJS.Timeout
  private isTaken = false

  constructor(
    private readonly input: KeyStream,
    private readonly window: Window,
    private readonly onKeys: (keys: string[]) => void,
  ) {}

  take(): void {
    this.isTaken = true
    this.input.setRawMode(true)
    this.input.setEncoding('utf8').on('data', this.read).resume()
    this.window.write(MARK_PASTES)
  }

  release(): void {
    if (!this.isTaken) return
    this.isTaken = false
    clearTimeout(this.timer)
    this.window.write(UNMARK_PASTES)
    this.input.off('data', this.read).pause()
    this.input.setRawMode(false)
  }

  /** For Ctrl+Z. The whole job stops, as it would by the terminal's own signal, until this returns. */
  suspend(): void {
    if (process.platform === 'win32') return
    this.release()
    process.kill(0, 'SIGTSTP')
    this.take()
  }

  private readonly read = (chunk: string): void => {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.pass(this.decoder.flush()), ESCAPE_MILLISECONDS)
    this.pass(this.decoder.decode(chunk))
  }

  private pass(keys: string[]): void {
    if (keys.length > 0) this.onKeys(keys)
  }
}
