// Files in and out of the page.
import {LIMITS, megabytes, sizeOver} from '../../runtime/limits'
import {withoutCodeExtension, type ProjectFile} from '../../storage/project-source'
import {backUp, restoreBackup} from '../../storage/transfer/backup'
import {downloadOf} from '../../storage/transfer/download'
import {readImport} from '../../storage/transfer/import'
import {TransferError} from '../../storage/transfer/transfer-error'
import {save} from '../save-file'
import type {Workbench} from '../workbench/workbench'
import {openProject} from './project-actions'

export function downloadProject({session}: Workbench): void {
  save(downloadOf(session.get().stored.project))
}

export async function downloadBackup({shelf, notices}: Workbench): Promise<void> {
  const {file, unreadable} = await backUp(shelf)
  save(file)
  if (unreadable === 0) return
  const text = `The backup leaves out what Verse cannot read: ${counted(unreadable, 'record')}.`
  notices.show({topic: 'transfer', text})
}

export function exportApp(workbench: Workbench): Promise<void> {
  return reporting(workbench, async () => {
    const {checking, stored} = workbench.session.get()
    if (workbench.pause.get()) throw new TransferError('An app can be exported once you resume.')
    const {appFileOf} = await import('../../player/export')
    await checking.whenLoaded()
    const {report, isStale} = checking.tests.get()
    if (!checking.loaded || (report?.verdict === 'broken' && !isStale)) {
      throw new TransferError('An app can be exported only when its code loads.')
    }
    save(appFileOf(stored.project, checking.loaded.build, stored.id))
  })
}

/** Each archive, app or backup, and all loose files together, become new projects. */
export function importFiles(workbench: Workbench, chosen: File[]): Promise<void> {
  return reporting(workbench, async () => {
    const {shelf} = workbench
    // All are read first, so that one bad file does not leave the import half done.
    const imports = await Promise.all(chosen.map(readImport))
    const files = withFiles(
      [],
      imports.flatMap((item) => (item.kind === 'file' ? item.file : [])),
    )
    for (const item of imports) {
      if (item.kind === 'project') await workbench.open(shelf.create(item.source))
      if (item.kind === 'backup') await restore(workbench, item.text)
    }
    if (!files[0]) return
    await workbench.open(shelf.create({name: withoutCodeExtension(files[0].name), files}))
  })
}

/** Adds to the open project. A file replaces one of the same name, which stays in the history. */
export function addFiles(workbench: Workbench, chosen: File[]): Promise<void> {
  return reporting(workbench, async () => {
    const session = workbench.session.get()
    const added = (await Promise.all(chosen.map(readImport))).flatMap((item) => {
      if (item.kind === 'backup') throw new TransferError('To restore a backup, choose Import.')
      return item.kind === 'file' ? item.file : item.source.files
    })
    if (!added[0]) return
    session.replaceFiles(withFiles(session.files, added), 'import')
    session.fileName.set(added[0].name)
  })
}

function withFiles(files: ProjectFile[], added: ProjectFile[]): ProjectFile[] {
  const byName = new Map([...files, ...added].map((file) => [file.name.toLowerCase(), file]))
  if (new Set(added.map(({name}) => name.toLowerCase())).size < added.length) {
    throw new TransferError('Two of these files have the same name.')
  }
  const all = [...byName.values()]
  const size = sizeOver(LIMITS.sourceBytes, all.map(({text}) => text).join(''))
  if (size === undefined) return all
  const limit = megabytes(LIMITS.sourceBytes)
  throw new TransferError(`The project would take ${megabytes(size)}, and the limit is ${limit}.`)
}

async function restore(workbench: Workbench, text: string): Promise<void> {
  const {added, unchanged} = await restoreBackup(workbench.shelf, text)
  if (added[0] !== undefined) await openProject(workbench, added[0])
  const rest = unchanged > 0 ? ` Already here: ${counted(unchanged, 'project')}.` : ''
  workbench.notices.show({
    topic: 'transfer',
    text: `Restored ${counted(added.length, 'project')} from the backup.${rest}`,
  })
}

async function reporting({notices}: Workbench, transfer: () => Promise<void>): Promise<void> {
  notices.hide('transfer')
  try {
    await transfer()
  } catch (error) {
    const text = error instanceof TransferError ? error.message : `That did not work: ${error}`
    notices.show({topic: 'transfer', text})
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
