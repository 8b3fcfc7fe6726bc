// Files that only save time. One that is missing, damaged or from another build is passed over.
import {createHash} from 'node:crypto'
import {mkdirSync, readFileSync} from 'node:fs'
import {homedir} from 'node:os'
import {dirname, join} from 'node:path'
import {writeAtomically} from './files/write'

const CHECKSUM_BYTES = 32

export function cachePath(...parts: string[]): string {
  const {XDG_CACHE_HOME, LOCALAPPDATA} = process.env
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'verse', ...parts)
}

export function readCached(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path)
    const content = bytes.subarray(CHECKSUM_BYTES)
    return checksumOf(content).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? content : undefined
  } catch {
    return undefined
  }
}

export function writeCached(path: string, content: Buffer): void {
  try {
    mkdirSync(dirname(path), {recursive: true, mode: 0o700})
    writeAtomically(path, Buffer.concat([checksumOf(content), content]))
  } catch {
    // The next command does the work again.
  }
}

/** This is bundled with the compiler, in a file whose name has the hash of its code. */
function checksumOf(content: Buffer): Buffer {
  return createHash('sha256')
    .update(import.meta.url)
    .update(content)
    .digest()
}
