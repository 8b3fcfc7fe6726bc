import type {Marked} from './marker'
import type {Site} from './trace'

/** An error that Verse itself raises. Its message is written for the user and shown as it is. */
export class VerseError extends Error {
  /** As in a `Problem`. */
  diff?: string[]
  /** Set where the error knows its own place in the code. */
  declare mark?: () => Marked
  /** The REPL whose host is told if this ends a process. */
  declare shell?: number

  constructor(
    message: string,
    public hint?: string,
  ) {
    super(message)
  }
}

/**
 * Raised while an effect is carried out. The routine is suspended by then and so is missing from
 * JavaScript's stack; the interpreter notes the `yield` in `site` instead.
 */
export class EffectError extends VerseError {
  site?: Site
}

/** Unlike other errors, it fails a test from any process. */
export class AssertionFailure extends VerseError {}
