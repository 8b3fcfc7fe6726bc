import type {Problem} from '../../runtime/problem'
import type {Failure} from '../failure'

/** All that a REPL knows of its language, and of where that runs. */
export interface Evaluator {
  /** Names the file of its history. */
  readonly name: string
  readonly prompt: string
  /** Goes before the file names in its problems. */
  readonly folder?: string
  /** Resolves when it can take entries, or throws a `Failure`. */
  open(listener: Listener): Promise<void>
  /** False if further lines could make it whole. A wrong entry is complete. */
  isComplete(entry: string): boolean
  /** @param before The line up to the caret. */
  complete(before: string): Promise<Completion>
  /** One at a time. */
  evaluate(entry: string): Promise<Outcome>
  /** Sees to it that the pending `evaluate` soon resolves. */
  interrupt(): void
  /** It may be called at any moment. What is still pending need never resolve. */
  close(): Promise<void>
}

/** For what happens apart from the outcome of an entry. All text is made harmless later. */
export interface Audience {
  print(lines: string[]): void
  /** Calls `goOn` when there is room for more lines. */
  whenReady(goOn: () => void): void
  /** As a `Desk` does. */
  ask(question: string): Promise<string | undefined>
  /** The REPL's own words. */
  note(text: string): void
  /** Ends the REPL. */
  fail(failure: Failure): void
}

export interface Listener extends Audience {
  /** Counts as a failed entry does. */
  report(problem: Problem): void
}

export interface Outcome {
  /** Unset if there is no value to show. */
  text?: string
  problem?: Problem
}

/** Each of the `options` starts with `word`, which ends at the caret. */
export type Completion = [options: string[], word: string]
