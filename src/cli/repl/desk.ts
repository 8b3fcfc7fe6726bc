/** Where a REPL gets its entries and shows their outcomes: a terminal, or a pair of pipes. */
export interface Desk {
  /** Whether a person sees each failure as it comes, so that the exit code need not tell of it. */
  readonly isAttended: boolean
  /** Ends with the input. The next is read only when it is asked for. */
  entries(): AsyncIterable<string>
  /** Both take text that is painted already. `tell` is for what is no output of the program. */
  print(text: string): void
  tell(text: string): void
  /** A line, or nothing if the input has ended or the question is waved away. One at a time. */
  ask(question: string): Promise<string | undefined>
  whenReady(goOn: () => void): void
  /** Prints what is left, and leaves all as it was found. It may be called twice. */
  close(): void
}

/** With room for the answer after it. */
export function asPrompt(question: string): string {
  return /\S$/.test(question) ? `${question} ` : question
}
