// A project's files as a zip, and back.
import {strToU8, zipSync, type Zippable} from 'fflate'
import {LIMITS} from '../../runtime/limits'
import {
  ANY_CODE_EXTENSION,
  fileNameProblem,
  isDeclarationFile,
  type ProjectFile,
} from '../project-source'
import {crc32} from './checksum'
import {decodeText} from './decode-text'
import {isCodeName, projectFileName} from './file-names'
import {inflateWithin} from './inflate'
import {checkFileCount, checkSize, tooLarge} from './source-checks'
import {TransferError} from './transfer-error'
import {DEFLATED, STORED, zipEntries, type ZipEntry} from './zip-entries'

/** The comment on each entry that Verse writes. Such a path is already the file's exact name. */
const OWN = 'Verse'
const MACOS_EXTRA = /(^|\/)(__MACOSX\/|\._)/

export function zipOf(files: readonly ProjectFile[]): Uint8Array<ArrayBuffer> {
  const entries: Zippable = {}
  for (const {name, text} of files) entries[name] = [strToU8(text), {comment: OWN}]
  return zipSync(entries)
}

/** The code in a zip, in the zip's order. All else in it is left packed. */
export function filesFromZip(bytes: Uint8Array, zipName: string): ProjectFile[] {
  const entries = zipEntries(bytes)?.filter(isCode)
  if (!entries) throw new TransferError(`${zipName} is not a zip file, or it is cut off.`)
  if (entries.length === 0)
    throw new TransferError(`${zipName} has no ${ANY_CODE_EXTENSION} file in it.`)
  checkFileCount(zipName, entries.length)

  const folder = entries.some(({comment}) => comment === OWN) ? '' : commonFolder(entries)
  const files: ProjectFile[] = []
  let room: number = LIMITS.sourceBytes
  for (const entry of entries) {
    const content = unpack(entry, room, zipName)
    room -= content.length
    const others = files.map(({name}) => name)
    // macOS writes é as an e and an accent.
    const tidied = () => projectFileName(entry.path.slice(folder.length).normalize(), others)
    const isExact = entry.comment === OWN && !fileNameProblem(entry.path, others)
    files.push({
      name: isExact ? entry.path : tidied(),
      text: decodeText(content, `${entry.path} in ${zipName}`),
    })
  }
  checkSize(zipName, files)
  return files
}

function isCode({path, comment}: ZipEntry): boolean {
  return (
    isCodeName(path) && (comment === OWN || !(MACOS_EXTRA.test(path) || isDeclarationFile(path)))
  )
}

/** The folders that hold all of the entries, with their last `/`. */
function commonFolder(entries: readonly ZipEntry[]): string {
  let folder = entries[0]!.path
  for (const {path} of entries) {
    let length = 0
    while (length < folder.length && path[length] === folder[length]) length++
    folder = folder.slice(0, length)
  }
  return folder.slice(0, folder.lastIndexOf('/') + 1)
}

function unpack(entry: ZipEntry, room: number, zipName: string): Uint8Array {
  const {path, method, packed, size} = entry
  if (entry.isEncrypted) {
    throw new TransferError(`${zipName} has a password. Unpack it, and import the files.`)
  }
  if (method !== STORED && method !== DEFLATED) {
    throw new TransferError(
      `${zipName} is compressed in a way that Verse cannot read. Unpack it, and import the files.`,
    )
  }
  if (size > room) throw tooLarge(`Unpacked, ${zipName}`)

  const content = method === STORED ? packed : inflateWithin(room, packed)
  if (content === 'too large') throw tooLarge(`Unpacked, ${zipName}`)
  if (content === 'damaged' || content.length !== size || crc32(content) !== entry.checksum) {
    throw new TransferError(`${path} in ${zipName} is damaged.`)
  }
  return content
}
