import {charactersOf} from '../../../runtime/characters'
import {plainText} from '../../../runtime/styled-text'

/** How much of the text on each side of the caret a key reaches over. */
const BACK = {
  character: (before: string) => charactersOf(before).at(-1)?.length ?? 0,
  word: (before: string) => before.length - (before.trimEnd().lastIndexOf(' ') + 1),
  all: (before: string) => before.length,
}
const FORTH = {
  character: (after: string) => charactersOf(after)[0]?.length ?? 0,
  word: (after: string) => /^\s*\S*/.exec(after)![0].length,
  all: (after: string) => after.length,
}

type Reach = keyof typeof BACK
type Action = 'left' | 'right' | 'eraseLeft' | 'eraseRight'

const KEYS: Record<string, [Action, Reach]> = {
  ArrowLeft: ['left', 'character'],
  'Ctrl+B': ['left', 'character'],
  ArrowRight: ['right', 'character'],
  'Ctrl+F': ['right', 'character'],
  'Ctrl+ArrowLeft': ['left', 'word'],
  'Alt+ArrowLeft': ['left', 'word'],
  'Alt+b': ['left', 'word'],
  'Ctrl+ArrowRight': ['right', 'word'],
  'Alt+ArrowRight': ['right', 'word'],
  'Alt+f': ['right', 'word'],
  Home: ['left', 'all'],
  'Ctrl+A': ['left', 'all'],
  End: ['right', 'all'],
  'Ctrl+E': ['right', 'all'],
  Backspace: ['eraseLeft', 'character'],
  Delete: ['eraseRight', 'character'],
  'Ctrl+D': ['eraseRight', 'character'],
  'Ctrl+W': ['eraseLeft', 'word'],
  'Alt+Backspace': ['eraseLeft', 'word'],
  'Alt+d': ['eraseRight', 'word'],
  'Ctrl+U': ['eraseLeft', 'all'],
  'Ctrl+K': ['eraseRight', 'all'],
}

/** A text and its caret, with the editing keys of a shell. */
export class LineEditor {
  caret: number

  /** Earlier lines and last the new one, each as it has been edited. */
  private readonly lines: string[]
  private at: number

  constructor(text = '', history: readonly string[] = []) {
    this.lines = [...history, text]
    this.at = history.length
    this.caret = text.length
  }

  get text(): string {
    return this.lines[this.at]!
  }

  insert(typed: string): void {
    this.replace(this.caret, this.caret, plainText(typed))
  }

  /** Keys that mean nothing here are ignored. */
  press(key: string): void {
    if (key === 'ArrowUp' || key === 'ArrowDown') return this.recall(key === 'ArrowUp' ? -1 : 1)
    if (!KEYS[key]) return
    const [action, reach] = KEYS[key]
    const {text, caret} = this
    const start = caret - BACK[reach](text.slice(0, caret))
    const end = caret + FORTH[reach](text.slice(caret))
    if (action === 'eraseLeft') this.replace(start, caret, '')
    else if (action === 'eraseRight') this.replace(caret, end, '')
    else this.caret = action === 'left' ? start : end
  }

  private recall(step: number): void {
    if (this.lines[this.at + step] === undefined) return
    this.at += step
    this.caret = this.text.length
  }

  private replace(start: number, end: number, text: string): void {
    this.lines[this.at] = this.text.slice(0, start) + text + this.text.slice(end)
    this.caret = start + text.length
  }
}
