import stringWidth from 'string-width'
import {isCharacter} from '../play/terminal/key-decoder'
import {RawKeyboard, type KeyStream} from '../play/terminal/raw-keyboard'
import type {Desk} from './desk'
import type {Evaluator} from './evaluator'
import type {History} from './history'
import {PromptLine} from './prompt-line'

/** How a line ends: with the entry if that is whole, with more to come, with no entry, or for good. */
type LineEnd = 'enter' | 'more' | 'cancel' | 'leave'

/** A prompt with history and completion, under all that is printed. */
export class TerminalDesk implements Desk {
  readonly isAttended = true

  private readonly keyboard: RawKeyboard
  private readonly unprinted: string[] = []
  /** What is typed during an entry waits for the next prompt. */
  private keys: string[] = []
  private onKeys?: () => void
  /** Unset while an entry is evaluated. */
  private line?: PromptLine
  private isPasting = false
  private isGone = false

  constructor(
    private readonly input: KeyStream,
    private readonly output: NodeJS.WritableStream,
    private readonly evaluator: Evaluator,
    private readonly history: History,
  ) {
    this.keyboard = new RawKeyboard(input, output, (keys) => this.receive(keys))
  }

  async *entries(): AsyncIterable<string> {
    const {evaluator, history} = this
    const onGone = () => {
      this.isGone = true
      this.receive(['Ctrl+C'])
    }
    this.input.on('end', onGone).on('error', onGone)
    this.keyboard.take()
    history.load()

    const furtherPrompt = '. '.padStart(stringWidth(evaluator.prompt), '.')
    let lines: string[] = []
    while (!this.isGone) {
      this.flush()
      const prompt = lines.length === 0 ? evaluator.prompt : furtherPrompt
      this.line = new PromptLine(this.output, prompt, history.entries)
      const end = await this.edit(this.line)
      lines.push(this.line.finish())
      this.line = undefined
      if (end === 'leave') return
      const entry = lines.join('\n')
      if (end === 'more' || (end === 'enter' && !evaluator.isComplete(entry))) continue
      lines = []
      if (end === 'cancel' && entry === '') this.tell('Ctrl+D leaves.')
      if (end === 'cancel' || entry.trim() === '') continue
      history.add(entry.trimEnd())
      yield entry
    }
  }

  print(text: string): void {
    if (this.unprinted.push(`${text}\n`) === 1) setImmediate(() => this.flush())
  }

  tell(text: string): void {
    this.print(text)
  }

  whenReady(goOn: () => void): void {
    setImmediate(goOn)
  }

  close(): void {
    this.flush()
    this.line?.finish()
    this.line = undefined
    this.keyboard.release()
  }

  private flush(): void {
    const text = this.unprinted.splice(0).join('').replaceAll('\n', '\r\n')
    if (text !== '') this.aside(() => this.output.write(text))
  }

  private aside(action: () => void): void {
    if (this.line) this.line.aside(action)
    else action()
  }

  /** A raw terminal sends no signals, so their keys are seen to here, ahead of any that wait. */
  private receive(keys: string[]): void {
    if (keys.includes('Ctrl+Z')) this.aside(() => this.keyboard.suspend())
    this.keys = this.keys.concat(keys.filter((key) => key !== 'Ctrl+Z'))
    if (!this.line && keys.includes('Ctrl+C')) {
      this.keys = this.keys.slice(this.keys.lastIndexOf('Ctrl+C') + 1)
      this.isPasting = false
      this.evaluator.interrupt()
    }
    this.onKeys?.()
  }

  private async edit(line: PromptLine): Promise<LineEnd> {
    for (;;) {
      const text = this.takeText()
      if (text !== '') line.insert(text)
      const key = this.keys.shift()
      if (key === undefined) await new Promise<void>((resolve) => (this.onKeys = resolve))
      else if (key === 'Enter') return this.isPasting ? 'more' : 'enter'
      else if (key === 'Alt+Enter') return 'more'
      else if (key === 'Ctrl+C') return 'cancel'
      else if (key === 'Ctrl+D' && line.isEmpty) return 'leave'
      else if (key.startsWith('Paste')) this.isPasting = key === 'PasteStart'
      else if (key !== 'Tab') line.press(key)
      else if (this.isPasting) line.insert('\t')
      else if (line.beforeCaret.trim() === '') line.insert('  ')
      else line.complete(await this.evaluator.complete(line.beforeCaret))
    }
  }

  /** The characters at the front, taken together so that a paste is quick. */
  private takeText(): string {
    const count = this.keys.findIndex((key) => !isCharacter(key))
    return this.keys.splice(0, count < 0 ? Infinity : count).join('')
  }
}
