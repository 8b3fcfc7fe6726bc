import {crashMarks} from '../../storage/crash-marks'
import type {Workbench} from './workbench'

const transfers = () => import('../projects/transfers')

/** Connects the workbench to what the browser does to the page. */
export function followPage(workbench: Workbench): void {
  const {shelf, session, saveStatus, notices} = workbench

  document.addEventListener('visibilitychange', () => {
    // A hidden page can be ended without another word, and can miss what other tabs say.
    if (document.hidden) shelf.keepDrafts()
    else void session.get().stored.refresh()
  })
  addEventListener('beforeunload', (event) => {
    if (!shelf.keepDrafts()) event.preventDefault()
  })
  addEventListener('pagehide', () => {
    shelf.keepDrafts()
    crashMarks.clear()
  })
  addEventListener('hashchange', () => void workbench.followAddress())

  // In the capture phase, or the editor would paste the files' text.
  for (const type of ['dragover', 'drop'] as const) {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      event.stopPropagation()
      const files = [...event.dataTransfer.files]
      if (type === 'drop') void transfers().then(({importFiles}) => importFiles(workbench, files))
    }
    addEventListener(type, onDrag, {capture: true})
  }

  function noticeFailure(): void {
    if (saveStatus.get().kind !== 'failed') return notices.hide('storage')
    if (notices.has('storage')) return
    // Fetched now, while there may still be a network.
    const loading = transfers()
    const actions = [
      {label: 'Download code', act: () => loading.then((all) => all.downloadProject(workbench))},
      {
        label: 'Download everything',
        act: () => loading.then((all) => all.downloadBackup(workbench)),
      },
    ]
    notices.show({
      topic: 'storage',
      text: 'Your work is not being saved. You can go on, and Verse keeps trying, but download it before you close this tab.',
      // A backup holds only the browser's own projects.
      actions: session.get().stored.isInFolder ? actions.slice(0, 1) : actions,
      isLasting: true,
    })
  }
  saveStatus.subscribe(noticeFailure)
  noticeFailure()
}
