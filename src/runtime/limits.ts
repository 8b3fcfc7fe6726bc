/** Every limit that a program can meet. `docs/limits.md` states them for users. */
export const LIMITS = {
  /** For the top level, one test or `displayText`: the code that runs unasked. */
  unaskedMilliseconds: 2000,
  nestedRoutines: 100_000,
  processes: 2_500_000,
  mailboxMessages: 1_000_000,
  logLines: 10_000,
  displayLines: 5000,
  lineCharacters: 10_000,
  /** In a log or a display. Older text past that is shown plain. */
  styledParts: 4000,
  formFields: 100,
  fieldOptions: 1000,
  labelCharacters: 500,
  /** The next six are for one display. */
  pictures: 20,
  shapes: 20_000,
  layersOfPaint: 200,
  spriteKinds: 500,
  spritePixels: 250_000,
  pictureTextCharacters: 200,
  rangeLength: 10_000_000,
  /** Of brackets in a text, of calls that are not tail calls, of an integer, and of a string. */
  lyricNesting: 1000,
  lyricDepth: 250_000,
  lyricDigits: 10_000,
  lyricCharacters: 50_000_000,
  recordedEvents: 100_000,
  recordingBytes: 64_000_000,
  sourceBytes: 5_000_000,
  stateBytes: 50_000_000,
} as const

/** `10000` as `10,000`, whatever the user's locale. */
export function withCommas(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 100_000) / 10} MB`
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}

/** The size of `text` in UTF-8, if that is over `limit`. */
export function sizeOver(limit: number, text: string): number | undefined {
  // A UTF-16 unit takes at most three bytes, so most texts need no encoding.
  if (text.length * 3 <= limit) return undefined
  const size = byteLength(text)
  return size > limit ? size : undefined
}
