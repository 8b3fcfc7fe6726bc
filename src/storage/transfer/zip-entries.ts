// Lists a zip. fflate's own reader believes the sizes that a zip states and checks no checksum, so
// it would work through all of a bomb and cut a file short without a word.

export interface ZipEntry {
  path: string
  comment: string
  isEncrypted: boolean
  method: number
  checksum: number
  /** As the zip states it. */
  size: number
  packed: Uint8Array
}

export const STORED = 0
export const DEFLATED = 8

const END = 0x06054b50
const END_BYTES = 22
const ZIP64_LOCATOR = 0x07064b50
const DIRECTORY_ENTRY = 0x02014b50
const ZIP64_FIELD = 1
const SEE_ZIP64 = 0xffffffff
/** The upper half of code page 437, in which Windows writes names. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0'

const utf8 = new TextDecoder('utf-8', {fatal: true})

/** In the order of the zip's directory. Nothing if `bytes` are not a whole zip. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] | undefined {
  try {
    return readDirectory(bytes)
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** The offsets are those of PKWARE's format. One that points outside throws a RangeError. */
function readDirectory(bytes: Uint8Array): ZipEntry[] | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const u16 = (at: number) => view.getUint16(at, true)
  const u32 = (at: number) => view.getUint32(at, true)
  const u64 = (at: number) => Number(view.getBigUint64(at, true))

  // Only a comment, of at most 65,535 bytes, can follow the end record.
  let end = bytes.length - END_BYTES
  while (u32(end) !== END) if (bytes.length - --end > END_BYTES + 0xffff) return undefined
  const end64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : undefined
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32)
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48)

  const entries: ZipEntry[] = []
  while (entries.length < count) {
    if (u32(at) !== DIRECTORY_ENTRY) return undefined
    const extraAt = at + 46 + u16(at + 28)
    const commentAt = extraAt + u16(at + 30)
    const nextAt = commentAt + u16(at + 32)

    let wideAt = extraAt
    while (wideAt < commentAt && u16(wideAt) !== ZIP64_FIELD) wideAt += 4 + u16(wideAt + 2)
    const widened = (value: number) => (value === SEE_ZIP64 ? u64((wideAt += 8) - 4) : value)
    const size = widened(u32(at + 24))
    const packedSize = widened(u32(at + 20))
    const headerAt = widened(u32(at + 42))
    const dataAt = headerAt + 30 + u16(headerAt + 26) + u16(headerAt + 28)

    entries.push({
      path: decodeName(bytes.subarray(at + 46, extraAt)).replaceAll('\\', '/'),
      comment: decodeName(bytes.subarray(commentAt, nextAt)),
      isEncrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      packed: bytes.subarray(dataAt, dataAt + packedSize),
    })
    at = nextAt
  }
  return entries
}

/** macOS writes UTF-8 without setting the flag for it, so the flag is no guide. */
function decodeName(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes)
  } catch {
    return Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('')
  }
}
