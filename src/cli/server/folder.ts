import {createHash} from 'node:crypto'
import {basename} from 'node:path'
import {changesBetween, textsOf, withChanges} from '../../storage/folder/changes'
import type {Change, Contents, Written} from '../../storage/folder/protocol'
import {fileNameProblem, type ProjectFile} from '../../storage/project-source'
import {plainText} from '../../storage/transfer/decode-text'
import {checkFileCount, checkSize} from '../../storage/transfer/source-checks'
import {Failure} from '../failure'
import {codeFilesIn} from '../files/project'
import {CodeFiles, Overtaken} from './code-files'

/** The folder that is being edited. Each call is synchronous, so none sees half of another. */
export class Folder {
  /** @param author The tab that made the change, if one did. */
  onChange?: (author?: string) => void

  readonly disk: CodeFiles
  private readonly id: string
  /** What the tabs have been told of. */
  private last: Pick<Contents, 'files' | 'problems'> = {files: [], problems: []}

  /** @param root Has no symbolic link in it. */
  constructor(readonly root: string) {
    this.disk = new CodeFiles(root)
    this.id = `folder-${createHash('sha256').update(root).digest('hex').slice(0, 16)}`
  }

  read(): Contents {
    const names = codeFilesIn(this.root)
    checkFileCount(this.root, names.length)
    const files: ProjectFile[] = []
    const problems: string[] = []
    for (const name of names) {
      try {
        const text = this.disk.read(name)
        const twin = fileNameProblem(
          name,
          files.map((file) => file.name),
        )
        if (twin) problems.push(`Cannot read ${name}. ${twin}`)
        else if (text !== undefined) files.push({name, text})
      } catch (error) {
        problems.push((error as Failure).message)
      }
    }
    checkSize(this.root, files)

    const {last} = this
    this.last = {files, problems}
    const isSame =
      changesBetween(last.files, files).length === 0 && String(last.problems) === String(problems)
    if (!isSame) this.onChange?.()
    return {id: this.id, name: basename(this.root), files, problems}
  }

  /** Makes the changes that it can, if every file is as its change expects. */
  write(changes: Change[], author?: string): Written {
    const {files} = this.read()
    const texts = textsOf(files)
    const isStale = changes.some(
      ({name, before}) => texts.get(name) !== (before && plainText(before)),
    )
    const written: Written = {isStale, converted: []}
    if (isStale) return written
    checkSize('The program', withChanges(files, changes))

    const made: Change[] = []
    const attempt = (step: Change[], action: () => void) => {
      try {
        action()
        made.push(...step)
      } catch (error) {
        if (error instanceof Overtaken) written.isStale = true
        else written.failure ??= (error as Failure).message
      }
    }
    const deletions = new Set(
      changes.filter(({before, after}) => before !== undefined && after === undefined),
    )
    for (const change of changes) {
      const {name, before, after} = change
      if (after === undefined) continue
      const renamed = before === undefined && [...deletions].find((gone) => gone.before === after)
      if (renamed) deletions.delete(renamed)
      attempt(renamed ? [renamed, change] : [change], () => {
        if (before === undefined) this.refuseIfTaken(name, changes)
        if (renamed) this.disk.rename(renamed.name, name)
        else if (this.disk.write(name, after)) written.converted.push(name)
      })
    }
    // The text of a deleted file may have moved to one that could not be written.
    if (written.failure === undefined && !written.isStale) {
      for (const change of deletions) attempt([change], () => this.disk.remove(change.name))
    }

    this.last.files = withChanges(files, made)
    if (made.length > 0) this.onChange?.(author)
    return written
  }

  /** A file that was left out of the program is still someone's file. */
  private refuseIfTaken(name: string, changes: Change[]): void {
    // Where case does not count, the file that is found may be the one that is being renamed.
    const text = this.disk.read(name)
    const isRecased = (gone: Change) =>
      gone.name.toLowerCase() === name.toLowerCase() && gone.before === text
    if (text === undefined || changes.some(isRecased)) return
    throw new Failure(`There is already a file named ${name}.`)
  }
}
