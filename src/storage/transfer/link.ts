// A project in the fragment of a link. docs/formats.md describes the format.
import {deflateSync, strFromU8, strToU8} from 'fflate'
import * as v from 'valibot'
import {LIMITS} from '../../runtime/limits'
import type {ProjectSource} from '../project-source'
import {crc32} from './checksum'
import {inflateWithin} from './inflate'
import {checkedSource, checkSize, fromNewerVerse, MOST_FILES, tooLarge} from './source-checks'
import {TransferError} from './transfer-error'

/** Some chat apps cut a longer message short. */
export const LONG_LINK_CHARACTERS = 2000

const PREFIX = '#share='
const VERSION = 1
const SUBJECT = 'This link'
/** Room for the longest names that the files can have. */
const HEADER_BYTES = MOST_FILES * 700

/** The project's name, then each file's name and length. */
const headerSchema = v.tupleWithRest(
  [v.string()],
  v.tuple([v.string(), v.pipe(v.number(), v.integer(), v.minValue(0))]),
)

export function fragmentFor({name, files}: ProjectSource): string {
  checkSize('This project', files)
  const header = JSON.stringify([name, ...files.map((file) => [file.name, file.text.length])])
  const content = `${header}\n${files.map(({text}) => text).join('')}`
  const payload = toBase64Url(deflateSync(strToU8(content), {level: 9}))
  // The checksum comes last, because chat apps leave a final - or _ out of a link.
  return `${PREFIX}${VERSION}.${payload}.${checksumOf(payload)}`
}

export function sourceFromFragment(hash: string): ProjectSource {
  const bytes = inflateWithin(LIMITS.sourceBytes + HEADER_BYTES, packedIn(hash))
  if (bytes === 'too large') throw tooLarge('The project in this link')
  if (bytes === 'damaged') throw damaged()
  return checkedSource(SUBJECT, projectIn(strFromU8(bytes)))
}

function packedIn(hash: string): Uint8Array {
  if (!hash.startsWith(PREFIX) && !PREFIX.startsWith(hash)) {
    throw new TransferError('This link does not hold a Verse project.')
  }
  // Mail programs wrap long lines, and some apps escape characters that need no escape.
  const text = hash
    .slice(PREFIX.length)
    .replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/[\s\\]/g, '')
  const version = Number(/^\d+/.exec(text)?.[0])
  if (version > VERSION) throw fromNewerVerse(SUBJECT)

  // What follows the checksum is the punctuation of the sentence that the link stood in.
  const [, payload, checksum] = /^\d+\.([\w-]+)\.([\da-f]{8})/.exec(text) ?? []
  if (version !== VERSION || !payload || checksum !== checksumOf(payload)) throw damaged()
  return fromBase64Url(payload)
}

function projectIn(content: string): ProjectSource {
  let end = content.indexOf('\n') + 1
  const [name, ...entries] = headerFrom(content.slice(0, end))
  const files = entries.map(([fileName, length]) => ({
    name: fileName,
    text: content.slice(end, (end += length)),
  }))
  if (end !== content.length) throw damaged()
  return {name, files}
}

function headerFrom(line: string): v.InferOutput<typeof headerSchema> {
  try {
    return v.parse(headerSchema, JSON.parse(line))
  } catch {
    throw damaged()
  }
}

function damaged(): TransferError {
  return new TransferError(
    'This link is cut off or damaged. Ask for the whole link again, or for the project as a file.',
  )
}

function checksumOf(payload: string): string {
  return crc32(strToU8(payload)).toString(16).padStart(8, '0')
}

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function fromBase64Url(text: string): Uint8Array {
  try {
    return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true)
  } catch {
    throw damaged()
  }
}
