/** Where a REPL gets its entries and shows their outcomes: a terminal, or a pair of pipes. */
export interface Desk {
  /** Whether a person sees each failure as it comes, so that the exit code need not tell of it. */
  readonly isAttended: boolean
  /** Ends with the input. The next is read only when it is asked for. */
  entries(): AsyncIterable<string>
  /** Both take text that is painted already. `tell` is for what is no output of the program. */
  print(text: string): void
  tell(text: string): void
  whenReady(goOn: () => void): void
  /** Prints what is left, and leaves all as it was found. It may be called twice. */
  close(): void
}
