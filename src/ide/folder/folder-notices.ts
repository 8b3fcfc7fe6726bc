import {withChanges} from '../../storage/folder/changes'
import type {FolderEvent, FolderRecord} from '../../storage/folder/folder-record'
import type {ProjectFile} from '../../storage/project-source'
import {openProject} from '../projects/project-actions'
import type {Workbench} from '../workbench/workbench'

const MOST_PROBLEMS = 3

/** Tells the user what happens to the folder, and when the open project is another. */
export function showFolderNotices(workbench: Workbench, folder: FolderRecord): void {
  const {notices, session} = workbench
  const goBack = () => openProject(workbench, folder.id)
  let shownProblems = ''

  function noticeAbsence(): void {
    if (session.get().stored.isInFolder) return notices.hide('folder')
    if (notices.has('folder')) return
    notices.show({
      topic: 'folder',
      text: `This project is in the browser, not in the folder “${folder.value.name}”.`,
      actions: [{label: 'Back to the folder', act: goBack}],
      isLasting: true,
    })
  }

  function noticeProblems(problems: string[]): void {
    const more = problems.length - MOST_PROBLEMS
    const text = problems.slice(0, MOST_PROBLEMS).join(' ') + (more > 0 ? ` And ${more} more.` : '')
    // Once dismissed, they stay away until they change.
    if (text === shownProblems) return
    shownProblems = text
    if (text === '') notices.hide('left out')
    else notices.show({topic: 'left out', text: `Left out of the program, and untouched: ${text}`})
  }

  function noticeClash(file: ProjectFile, aside: string): void {
    const topic = `clash ${file.name}`
    async function restore(): Promise<void> {
      notices.hide(topic)
      await goBack()
      const open = session.get()
      open.replaceFiles(withChanges(open.files, [{name: file.name, after: file.text}]), 'restore')
      open.fileName.set(file.name)
    }
    notices.show({
      topic,
      text: `${file.name} changed on disk while you edited it. The page now follows the disk, and your version is saved as ${aside}.`,
      actions: [{label: 'Use my version', act: restore}],
    })
  }

  folder.onEvent = (event: FolderEvent) => {
    if (event.type === 'problems') noticeProblems(event.problems)
    else if (event.type === 'clash') noticeClash(event.file, event.aside)
    else if (event.type === 'replacing')
      workbench.shelf.historyOf(folder.id).keep('disk', event.files)
    else {
      notices.show({
        topic: `converted ${event.name}`,
        text: `${event.name} is now saved as UTF-8, because its old encoding cannot hold what you typed.`,
      })
    }
  }
  // A project can also leave the folder while it is open, by carrying on as a copy.
  function followSession(): void {
    session.get().project.subscribe(noticeAbsence)
    noticeAbsence()
  }
  session.subscribe(followSession)
  followSession()
}
