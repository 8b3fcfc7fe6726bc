// The way back from `decode-text.ts`.
import {diffArrays} from 'diff'
import {decodeExactly, decodeText, decodeWindows1252, LINE_END, plainText} from './decode-text'
import type {Encoding} from './decode-text'

/** Past this many changed lines it takes too long to find the others. */
const MOST_COMPARED_LINES = 1000

/**
 * `text` in the encoding, byte-order mark and line ends of the file whose bytes were `model`. If
 * that would not read back as the same text it is in UTF-8, and if no encoding would there is none.
 */
export function encodeLike(
  model: Uint8Array,
  text: string,
): {bytes: Uint8Array; isConverted: boolean} | undefined {
  const {text: old, encoding} = decodeExactly(model, 'The file')
  const plain = plainText(text)
  const exact = (old.startsWith('\ufeff') ? '\ufeff' : '') + withLineEndsOf(old, plain)
  for (const tried of new Set<Encoding>([encoding, 'utf-8'])) {
    const bytes = encode(exact, tried)
    if (readsAs(bytes, plain)) return {bytes, isConverted: tried !== encoding}
  }
  return undefined
}

/** In a file that mixes them, unchanged lines keep their own ends, and others get the commonest. */
function withLineEndsOf(old: string, text: string): string {
  const ends: string[] = old.match(LINE_END) ?? []
  const countOf = (kind: string) => ends.filter((end) => end === kind).length
  const [usual = '\n', rarer] = [...new Set(ends)].toSorted((a, b) => countOf(b) - countOf(a))
  const uniform = text.replaceAll('\n', usual)
  if (rarer === undefined) return uniform

  const lines = text.split('\n')
  const parts = diffArrays(plainText(old).split('\n'), lines, {maxEditLength: MOST_COMPARED_LINES})
  if (!parts) return uniform
  const newEnds = parts.flatMap(({added, removed, count}) => {
    if (added) return Array<string>(count).fill(usual)
    const own = ends.splice(0, count)
    return removed ? [] : Array.from({length: count}, (_, index) => own[index] ?? usual)
  })
  const mixed = lines.reduce((all, line, index) => all + newEnds[index - 1] + line)
  // A CR that has come to stand before an LF would read as one line end.
  return plainText(mixed) === text ? mixed : uniform
}

/** A character that the encoding lacks becomes another. */
function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text)
  if (encoding === 'windows-1252') {
    const characters = decodeWindows1252(Uint8Array.from({length: 256}, (_, byte) => byte))
    return Uint8Array.from(text, (character) => characters.indexOf(character))
  }
  const view = new DataView(new ArrayBuffer(2 * text.length))
  for (let at = 0; at < text.length; at++) {
    view.setUint16(2 * at, text.charCodeAt(at), encoding === 'utf-16le')
  }
  return new Uint8Array(view.buffer)
}

function readsAs(bytes: Uint8Array, text: string): boolean {
  try {
    return decodeText(bytes, 'The file') === text
  } catch {
    return false
  }
}
