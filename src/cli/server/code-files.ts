import * as fs from 'node:fs'
import {dirname, join} from 'node:path'
import {folderNameProblem} from '../../storage/project-source'
import {decodeText} from '../../storage/transfer/decode-text'
import {encodeLike} from '../../storage/transfer/encode-text'
import {MOST_CODE_BYTES, tooLarge} from '../../storage/transfer/source-checks'
import {TransferError} from '../../storage/transfer/transfer-error'
import {Failure, fileFailure} from '../failure'
import {writeAtomically} from '../files/write'
import {confined} from './confine'

interface Known {
  bytes: Buffer
  text: string
  /**
   * The file as someone else last wrote it. Verse's own writes are no model for the next: on the
   * way a file may be emptied, or lose its last accent, and with that the signs of its format.
   */
  model: Uint8Array
}

/** The file is no longer as it was read, and has been left alone. */
export class Overtaken extends Failure {}

const ANY_WRITE_PERMISSION = 0o222

/** Reads and writes single files of code, and only within `root`. All that it throws is a `Failure`. */
export class CodeFiles {
  private readonly known = new Map<string, Known>()

  /** @param root Has no symbolic link in it. */
  constructor(private readonly root: string) {}

  /** Its text, if there is such a file. */
  read(name: string): string | undefined {
    return this.attempt('read', name, (path) => {
      const stats = fs.statSync(path, {throwIfNoEntry: false})
      if (!stats) return void this.known.delete(name)
      if (!stats.isFile()) throw new Failure(`${name} is not a file.`)
      if (stats.size > MOST_CODE_BYTES) throw tooLarge(name)
      const bytes = fs.readFileSync(path)
      const known = this.known.get(name)
      if (known?.bytes.equals(bytes)) return known.text
      const text = decodeText(bytes, name)
      this.known.set(name, {bytes, text, model: bytes})
      return text
    })
  }

  /** Writes in the format that `read` found. Returns whether that had to become UTF-8. */
  write(name: string, text: string): boolean {
    return this.attempt('write', name, (path) => {
      const stats = fs.statSync(path, {throwIfNoEntry: false})
      // The system would let root write it.
      if (stats && !(stats.mode & ANY_WRITE_PERMISSION)) throw new Failure(`${name} is read-only.`)
      const known = this.known.get(name)
      const model = known?.model ?? new Uint8Array()
      const encoded = encodeLike(model, text)
      if (!encoded) throw new Failure(`${name} has characters that a text file cannot hold.`)
      const {bytes, isConverted} = encoded
      this.makeFolderFor(path)
      writeAtomically(path, bytes, name, () => this.refuseIfOvertaken(name, path, known))
      this.known.set(name, {
        bytes: Buffer.from(bytes),
        text: decodeText(bytes, name),
        model: isConverted ? bytes : model,
      })
      return isConverted
    })
  }

  /** Of a symbolic link, this and `remove` take the link and leave its target. */
  rename(old: string, name: string): void {
    this.attempt('write', name, () => {
      this.makeFolderFor(join(this.root, name))
      fs.renameSync(this.entryOf(old), this.entryOf(name))
    })
  }

  remove(name: string): void {
    this.attempt('delete', name, () => fs.rmSync(this.entryOf(name), {force: true}))
  }

  /** Writes a text beside the file, under a free name that no program loads, and returns that name. */
  setAside(name: string, text: string): string {
    return this.attempt('write', name, () => {
      for (let number = 1; ; number++) {
        const aside = `${name}.conflict-${number}`
        const path = confined(this.root, aside)
        if (fs.existsSync(path)) {
          // A retry, or a second tab with the same draft, needs no second copy.
          if (fs.readFileSync(path, 'utf8') === text) return aside
          continue
        }
        this.makeFolderFor(path)
        writeAtomically(path, text, aside)
        return aside
      }
    })
  }

  /** A write waits for the disk, which gives another editor time to save. */
  private refuseIfOvertaken(name: string, path: string, known: Known | undefined): void {
    const isAsRead = fs.existsSync(path) ? known?.bytes.equals(fs.readFileSync(path)) : !known
    if (!isAsRead) throw new Overtaken(`${name} has just changed.`)
  }

  private entryOf(name: string): string {
    confined(this.root, dirname(name))
    return join(this.root, name)
  }

  private makeFolderFor(path: string): void {
    fs.mkdirSync(dirname(path), {recursive: true})
  }

  private attempt<Result>(verb: string, name: string, action: (path: string) => Result): Result {
    const problem = folderNameProblem(name, [])
    if (problem) throw new Failure(`Cannot ${verb} ${name}. ${problem}`)
    try {
      return action(confined(this.root, name))
    } catch (error) {
      throw error instanceof TransferError
        ? new Failure(error.message)
        : fileFailure(error, `${verb} ${name}`)
    }
  }
}
