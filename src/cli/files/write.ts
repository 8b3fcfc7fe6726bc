import {randomUUID} from 'node:crypto'
import * as fs from 'node:fs'
import {dirname, join} from 'node:path'
import {fileFailure} from '../failure'

/**
 * The file gets all of `content` or stays as it was. It keeps its permissions, and a link stays a link.
 * @param beforeReplacing Is called at the last moment, and may throw to leave the file alone.
 */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  shownAs = path,
  beforeReplacing?: () => void,
): void {
  try {
    const old = fs.statSync(path, {throwIfNoEntry: false})
    // Renaming would put a plain file in the place of something like /dev/stdout.
    if (old && !old.isFile()) return fs.writeFileSync(path, content)
    // It would also cut the command off from a file that its output is sent to.
    const stream = old && [1, 2].find((descriptor) => isSameFile(old, fs.fstatSync(descriptor)))
    if (stream) return fs.writeFileSync(stream, content)
    if (old) fs.accessSync(path, fs.constants.W_OK)
    replace(old ? fs.realpathSync(path) : path, content, old?.mode, beforeReplacing)
  } catch (error) {
    throw fileFailure(error, `write ${shownAs}`)
  }
}

function isSameFile(a: fs.Stats, b: fs.Stats): boolean {
  return a.ino !== 0 && a.ino === b.ino && a.dev === b.dev
}

function replace(
  path: string,
  content: string | Uint8Array,
  mode: number | undefined,
  beforeReplacing?: () => void,
): void {
  const draft = join(dirname(path), `.verse-${randomUUID()}.tmp`)
  const file = fs.openSync(draft, 'wx', mode)
  try {
    try {
      if (mode !== undefined) fs.fchmodSync(file, mode)
      fs.writeFileSync(file, content)
      fs.fsyncSync(file)
    } finally {
      fs.closeSync(file)
    }
    beforeReplacing?.()
    fs.renameSync(draft, path)
  } catch (error) {
    fs.rmSync(draft, {force: true})
    throw error
  }
}
