let segmenter: Intl.Segmenter | undefined

/** Node 20 copies the whole text for each character that it finds, so it is given a piece at a time. */
const PIECE_LENGTH = 256

/** `text` as a reader sees it: an emoji, or a letter with its accent, is one character. */
export function charactersOf(text: string): string[] {
  if (/^[ -~\n]*$/.test(text)) return text.split('')
  segmenter ??= new Intl.Segmenter()
  const characters: string[] = []
  for (let from = 0, length = PIECE_LENGTH; from < text.length;) {
    const found = Array.from(
      segmenter.segment(text.slice(from, from + length)),
      ({segment}) => segment,
    )
    // The last may go on in the next piece. If it is half an emoji, so may the one before.
    const whole = from + length < text.length ? found.slice(0, -2) : found
    for (const character of whole) {
      characters.push(character)
      from += character.length
    }
    length = whole.length > 0 ? PIECE_LENGTH : length * 2
  }
  return characters
}
