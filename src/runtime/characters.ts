let segmenter: Intl.Segmenter | undefined

/** `text` as a reader sees it: an emoji, or a letter with its accent, is one character. */
export function charactersOf(text: string): string[] {
  if (/^[ -~\n]*$/.test(text)) return text.split('')
  segmenter ??= new Intl.Segmenter()
  return Array.from(segmenter.segment(text), ({segment}) => segment)
}
