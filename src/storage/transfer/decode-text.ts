// The one place where a file's bytes become text.
import {TransferError} from './transfer-error'

type Utf16 = 'utf-16le' | 'utf-16be'

export type Encoding = 'utf-8' | Utf16 | 'windows-1252'

export const LINE_END = /\r\n?|\n/g

const SAMPLE_LENGTH = 8192
/** Control characters, but for the white space and the escape that text does contain. */
const CONTROL = /[^\P{Cc}\s\u{1b}]/gu // oxlint-disable-line no-control-regex
/** Bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1's control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/**
 * Reads UTF-8, UTF-16 and Windows-1252, and gives text with no byte-order mark and `\n` line ends.
 * @param name The file's name, for messages.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  return plainText(decodeExactly(bytes, name).text)
}

/** The text with its byte-order mark and its own line ends. */
export function decodeExactly(bytes: Uint8Array, name: string): {text: string; encoding: Encoding} {
  const utf16 = utf16Of(bytes)
  const decoded = utf16
    ? {text: decodeUtf16(bytes, utf16, name), encoding: utf16}
    : decodeBytewise(bytes, name)
  if (isBinary(decoded.text)) throw binary(name)
  return decoded
}

export function plainText(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n')
}

/** For data, where letters from a wrongly guessed code page would go unnoticed. */
export function decodeUnicode(bytes: Uint8Array, name: string): string {
  const {text, encoding} = decodeExactly(bytes, name)
  if (encoding !== 'windows-1252') return plainText(text)
  throw new TransferError(`${name} is not in a Unicode encoding. Save it as UTF-8.`)
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!)
}

function utf16Of(bytes: Uint8Array): Utf16 | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'

  // With no mark, go by the ASCII that any program is full of: each has a zero byte on one side.
  const isAscii = (byte: number) => byte >= 9 && byte < 127
  const length = Math.min(bytes.length, SAMPLE_LENGTH)
  let little = 0
  let big = 0
  for (let at = 0; at + 1 < length; at += 2) {
    if (isAscii(bytes[at]!) && bytes[at + 1] === 0) little++
    if (bytes[at] === 0 && isAscii(bytes[at + 1]!)) big++
  }
  if (Math.abs(little - big) <= length / 10) return undefined
  return little > big ? 'utf-16le' : 'utf-16be'
}

function decodeUtf16(bytes: Uint8Array, encoding: Utf16, name: string): string {
  const text = decodeStrictly(bytes, encoding)
  if (text !== undefined) return text
  if (isBinary(new TextDecoder(encoding).decode(bytes))) throw binary(name)
  throw new TransferError(`${name} looks like UTF-16 text, but it is cut off or damaged.`)
}

function decodeBytewise(bytes: Uint8Array, name: string): {text: string; encoding: Encoding} {
  if (bytes.includes(0)) throw binary(name)
  const text = decodeStrictly(bytes, 'utf-8')
  if (text !== undefined) return {text, encoding: 'utf-8'}

  const legacy = decodeWindows1252(bytes)
  if (!isBinary(legacy)) refuseBrokenUtf8(bytes, name)
  return {text: legacy, encoding: 'windows-1252'}
}

/** Read as Windows-1252, UTF-8 with a few bad bytes would have all its other accents garbled. */
function refuseBrokenUtf8(bytes: Uint8Array, name: string): void {
  const text = new TextDecoder('utf-8', {ignoreBOM: true}).decode(bytes)
  const good = countOf(/[\x80-\ufffc]/g, text)
  if (good < countOf(/\ufffd/g, text) && !text.startsWith('\ufeff')) return
  const line = 1 + countOf(LINE_END, text.slice(0, text.indexOf('\ufffd')))
  throw new TransferError(
    `${name} is UTF-8 text, but line ${line} has a character in another encoding. Mend it in an editor and save the file as UTF-8.`,
  )
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, {fatal: true, ignoreBOM: true}).decode(bytes)
  } catch {
    return undefined
  }
}

/** A tenth of all byte values are control characters. Text has at most a stray one. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH)
  return text.includes('\0') || countOf(CONTROL, sample) > Math.max(1, sample.length / 20)
}

function countOf(pattern: RegExp, text: string): number {
  let count = 0
  for (const _ of text.matchAll(pattern)) count++
  return count
}

function binary(name: string): TransferError {
  return new TransferError(`${name} is a binary file, not text.`)
}
