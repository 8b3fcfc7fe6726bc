import {clearScreenDown, createInterface, moveCursor, type Interface} from 'node:readline'
import {PassThrough} from 'node:stream'
import {harmless} from '../text/paint'
import type {Completion} from './evaluator'

/** Stands for a line end in an entry from the history, since readline edits only one line. */
const LINE_END = '␊'
const RECALLS = ['ArrowUp', 'ArrowDown', 'Ctrl+P', 'Ctrl+N']

/** One line under edit, by Node's readline. It is handed its keys, and reads none itself. */
export class PromptLine {
  private readonly readline: Interface
  private completion: Completion = [[], '']
  private hasRecalled = false

  /** @param history Oldest first. */
  constructor(
    private readonly output: NodeJS.WritableStream,
    prompt: string,
    history: string[],
  ) {
    this.readline = createInterface({
      input: new PassThrough(),
      output,
      terminal: true,
      prompt,
      history: history.map((entry) => harmless(entry).replaceAll('\n', LINE_END)).reverse(),
      completer: () => this.completion,
    })
    this.readline.prompt()
  }

  get isEmpty(): boolean {
    return this.readline.line === ''
  }

  get beforeCaret(): string {
    return this.readline.line.slice(0, this.readline.cursor)
  }

  insert(text: string): void {
    // Readline would take a tab for the key, unless it is told of another.
    this.readline.write(text, {name: 'text'})
  }

  /** @param key As `KeyDecoder` names it. */
  press(key: string): void {
    const [, modifier, name] = /^(?:(\w+)\+)?(?:Arrow)?(.*)$/s.exec(key)!
    this.hasRecalled ||= RECALLS.includes(key)
    this.readline.write(null, {
      name: name!.toLowerCase(),
      ctrl: modifier === 'Ctrl',
      meta: modifier === 'Alt',
    })
  }

  /** Adds what the options have in common, and lists them if it is called again. */
  complete([options, word]: Completion): void {
    this.completion = [options.filter((option) => option === harmless(option)), word]
    this.press('Tab')
  }

  /** Takes the line off the screen while `action` runs. */
  aside(action: () => void): void {
    const {rows, cols} = this.readline.getCursorPos()
    moveCursor(this.output, -cols, -rows)
    clearScreenDown(this.output)
    action()
    // Readline goes up by as many before it draws.
    this.output.write('\n'.repeat(rows))
    this.readline.prompt(true)
  }

  /** Leaves the line on the screen, and gives its text. */
  finish(): string {
    const {line} = this.readline
    this.press('End')
    this.output.write('\r\n')
    this.readline.close()
    return this.hasRecalled ? line.replaceAll(LINE_END, '\n') : line
  }
}
