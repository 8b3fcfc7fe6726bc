import {isUnfinished} from '../../lyric/reader'
import {WORD} from '../../lyric/word'
import type {Completion, Evaluator, Listener, Outcome} from '../repl/evaluator'
import type {Shell} from './runtime'
import type {Workplace} from './workplace'

const WORDS = new RegExp(WORD, 'gu')

export class LyricEvaluator implements Evaluator {
  readonly name = 'lyric'
  readonly prompt = 'vrs> '

  private shell!: Shell

  constructor(private readonly workplace: Workplace) {}

  async open(listener: Listener): Promise<void> {
    await this.workplace.enter(listener)
    this.shell = await this.workplace.openShell()
  }

  isComplete(entry: string): boolean {
    return !isUnfinished(entry)
  }

  async complete(before: string): Promise<Completion> {
    const last = before.match(WORDS)?.at(-1) ?? ''
    const word = before.endsWith(last) ? last : ''
    return [(await this.shell.names()).filter((name) => name.startsWith(word)).toSorted(), word]
  }

  evaluate(entry: string): Promise<Outcome> {
    return this.shell.evaluate(entry)
  }

  interrupt(): void {
    this.shell.interrupt()
  }

  close(): Promise<void> {
    return this.workplace.close()
  }
}
