import {megabytes} from '../../runtime/limits'
import {CODE_EXTENSIONS, type ProjectFile, type ProjectSource} from '../project-source'
import {sourceFromApp} from './app-source'
import {decodeText} from './decode-text'
import {isCodeName, projectFileName} from './file-names'
import {filesFromZip} from './project-zip'
import {checkSize, MOST_CODE_BYTES, tooLarge} from './source-checks'
import {TransferError} from './transfer-error'

export type Imported =
  | {kind: 'file'; file: ProjectFile}
  | {kind: 'project'; source: ProjectSource}
  | {kind: 'backup'; text: string}

/** A zip may hold much besides code, and an app holds its code compiled as well. */
const CONTAINER_BYTES = 200_000_000
const BACKUP_BYTES = 500_000_000

/** What a chosen or dropped file holds, going by its extension. */
export async function readImport(file: File): Promise<Imported> {
  const {name} = file
  if (isCodeName(name) || /\.txt$/i.test(name)) return {kind: 'file', file: await readCode(file)}
  switch (/\.([^.]*)$/.exec(name)?.[1]?.toLowerCase()) {
    case 'zip': {
      const files = filesFromZip(await bytesOf(file, CONTAINER_BYTES), name)
      const stem = name.slice(0, -'.zip'.length).trim()
      return {kind: 'project', source: {name: stem || 'Untitled', files}}
    }
    case 'html':
    case 'htm':
      return {kind: 'project', source: sourceFromApp(await textOf(file, CONTAINER_BYTES), name)}
    case 'json':
      return {kind: 'backup', text: await textOf(file, BACKUP_BYTES)}
    default:
      throw new TransferError(
        `Verse cannot import ${name}. It takes code (${CODE_EXTENSIONS.join(', ')} or .zip), an exported app (.html) or a backup (.json).`,
      )
  }
}

async function readCode(file: File): Promise<ProjectFile> {
  if (file.size > MOST_CODE_BYTES) throw tooLarge(file.name)
  const code = {
    name: projectFileName(file.name.normalize(), []),
    text: await textOf(file, MOST_CODE_BYTES),
  }
  checkSize(file.name, [code])
  return code
}

async function textOf(file: File, limit: number): Promise<string> {
  return decodeText(await bytesOf(file, limit), file.name)
}

async function bytesOf(file: File, limit: number): Promise<Uint8Array> {
  if (file.size > limit) {
    throw new TransferError(
      `${file.name} is too large: it has ${megabytes(file.size)}, and the limit is ${megabytes(limit)}.`,
    )
  }
  try {
    return new Uint8Array(await file.arrayBuffer())
  } catch {
    throw new TransferError(`${file.name} cannot be read. It may be a folder, or have been moved.`)
  }
}
