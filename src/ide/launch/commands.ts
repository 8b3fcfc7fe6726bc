import {flushSync} from 'react-dom'
import type {Pane} from '../output/Tabs'
import {editorItem, LAUNCH_BAR, menuItems, type MenuItem} from '../projects/menu-items'
import {timelineActions} from '../timeline/actions'
import type {Workbench} from '../workbench/workbench'
import type {Entry, Page} from './entry'

const TABS: Pane[] = ['screen', 'test', 'state', 'repl', 'docs']

/** All that the project menu has, and what has a button or a key of its own. */
export function commandEntries(workbench: Workbench, page: Page, onClose: () => void): Entry[] {
  const session = workbench.session.get()
  const commands: MenuItem[] = [
    {label: 'RUN', keys: 'Mod-Enter', act: page.run},
    {label: 'STOP', act: () => session.runner.halt()},
    {label: 'Reset state', act: page.resetState},
    editorItem(session, 'Show CODE', 'focus'),
    ...TABS.map((pane) => ({label: `Show ${pane.toUpperCase()}`, act: () => goTo(page, pane)})),
    ...menuItems(workbench, onClose)
      .flat()
      .filter(({label}) => label !== LAUNCH_BAR),
    editorItem(session, 'Go back from a definition', 'back'),
    editorItem(session, 'Go to line…', 'line'),
    editorItem(session, 'Comment lines out, or in', 'comment'),
    editorItem(session, 'Undo', 'undo'),
    editorItem(session, 'Redo', 'redo'),
    ...(workbench.pause.get()
      ? [{label: 'Resume evaluation', act: () => workbench.pause.resume()}]
      : []),
  ]
  return [
    ...commands.map((command): Entry => ({...command, kind: 'Command'})),
    ...timelineEntries(workbench, page),
  ]
}

/** Brings a tab to the front, and gives the keyboard to what takes keys there. */
export function goTo(page: Page, pane: Pane): void {
  flushSync(() => page.show(pane))
  if (pane === 'screen') return page.focusScreen()
  const field = document.querySelector<HTMLElement>(`#${pane}-panel :is(input, [role=textbox])`)
  const target = field ?? document.getElementById(`${pane}-tab`)
  target?.focus()
  // The REPL takes the keyboard when it has loaded, unless its tab has it.
  if (pane === 'repl' && !field) target?.blur()
}

function timelineEntries({session, notices}: Workbench, page: Page): Entry[] {
  const {runner} = session.get()

  function seek(at: number): void {
    runner.command({type: 'seek', at})
    goTo(page, 'screen')
    document.querySelector<HTMLElement>('.timeline input')?.focus()
  }

  const actions: MenuItem[] = timelineActions(session.get(), {
    apply: page.apply,
    remark: (text) => text && notices.show({topic: 'run', text}),
    seek,
    onResume: () => goTo(page, 'screen'),
  })
  const {timeline} = runner.status.get().frame
  const position = timeline && !timeline.hasEnded ? (timeline.at ?? timeline.length - 1) : 0
  if (position > 0) {
    actions.push(
      {label: 'Rewind one event', act: () => seek(position - 1)},
      {label: 'Rewind to the start', act: () => seek(0)},
    )
  }
  return actions.map((action) => ({...action, kind: 'Timeline'}))
}
