import stringWidth from 'string-width'
import {isCharacter} from '../play/terminal/key-decoder'
import {RawKeyboard, type KeyStream} from '../play/terminal/raw-keyboard'
import {asPrompt, type Desk} from './desk'
import type {Evaluator} from './evaluator'
import type {History} from './history'
import {PromptLine} from './prompt-line'

/** How a line ends: with the entry if that is whole, with more to come, with no entry, for good, or to make way for a question. */
type LineEnd = 'enter' | 'more' | 'cancel' | 'leave' | 'make way'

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
  private lastReading: Promise<unknown> = Promise.resolve()
  private hasQuestion = false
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
      const prompt = lines.length === 0 ? evaluator.prompt : furtherPrompt
      const [line, end] = await this.read(prompt, {isEntry: true})
      if (end === 'leave') return
      if (end === 'make way') continue
      lines.push(line)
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

  async ask(question: string): Promise<string | undefined> {
    this.hasQuestion = true
    this.onKeys?.()
    const [line, end] = await this.read(asPrompt(question), {isEntry: false})
    this.hasQuestion = false
    if (end === 'cancel') this.evaluator.interrupt()
    return end === 'enter' || end === 'more' ? line : undefined
  }

  whenReady(goOn: () => void): void {
    setImmediate(goOn)
  }

  close(): void {
    this.isGone = true
    this.flush()
    this.line?.finish()
    this.line = undefined
    this.keyboard.release()
  }

  /** A question may come at any time, so each line waits for the one before. */
  private read(prompt: string, {isEntry}: {isEntry: boolean}): Promise<[string, LineEnd]> {
    const reading = this.lastReading.then(async (): Promise<[string, LineEnd]> => {
      if (this.isGone) return ['', 'leave']
      const above = prompt.split('\n')
      const last = above.pop()!
      if (above.length > 0) this.print(above.join('\n'))
      this.flush()
      const line = (this.line = new PromptLine(
        this.output,
        last,
        isEntry ? this.history.entries : [],
      ))
      const end = await this.edit(line, isEntry)
      this.line = undefined
      return [line.finish(), end]
    })
    this.lastReading = reading
    return reading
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

  private async edit(line: PromptLine, isEntry: boolean): Promise<LineEnd> {
    for (;;) {
      const text = this.takeText()
      if (text !== '') line.insert(text)
      const key = this.keys.shift()
      if (key === undefined && isEntry && this.hasQuestion && line.isEmpty) return 'make way'
      if (key === undefined) await new Promise<void>((resolve) => (this.onKeys = resolve))
      else if (key === 'Enter') return this.isPasting ? 'more' : 'enter'
      else if (key === 'Alt+Enter') return 'more'
      else if (key === 'Ctrl+C') return 'cancel'
      else if (key === 'Ctrl+D' && line.isEmpty) return 'leave'
      else if (key.startsWith('Paste')) this.isPasting = key === 'PasteStart'
      else if (key !== 'Tab') line.press(key)
      else if (this.isPasting || !isEntry) line.insert('\t')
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
