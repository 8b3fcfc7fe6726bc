import type {Extension} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import {isMac} from '../commands'
import {openFiles, type OpenFiles} from '../open-files'
import {showHelp} from './hover'
import {lookUpHere} from './look-up-here'
import {say} from './message'

interface Spot {
  file: string
  line: number
  column: number
}

/** For each open project, where the jumps started. */
const trails = new WeakMap<OpenFiles, Spot[]>()

export async function goToDefinition(view: EditorView): Promise<void> {
  const found = await lookUpHere(view, 'There is no name here that this program defines.')
  if (!found) return
  const {place} = found.help
  // A built-in has no code to go to.
  if (!place) return showHelp(view)

  const files = view.state.facet(openFiles)
  const {head} = view.state.selection.main
  const {number, from} = view.state.doc.lineAt(head)
  const start = {file: files.shownName, line: number, column: head - from}
  trails.set(files, [...(trails.get(files) ?? []), start])
  if (files.show(place.file)) moveTo(view, place.from)
}

export function goBack(view: EditorView): void {
  const files = view.state.facet(openFiles)
  const spot = trails.get(files)?.pop()
  if (!spot) return say(view, 'There is no jump to go back from.')
  if (!files.show(spot.file)) return goBack(view)
  const {doc} = view.state
  const {from, to} = doc.line(Math.min(spot.line, doc.lines))
  moveTo(view, Math.min(from + spot.column, to))
}

function moveTo(view: EditorView, position: number): void {
  const anchor = Math.min(position, view.state.doc.length)
  const effects = EditorView.scrollIntoView(anchor, {y: 'center'})
  view.dispatch({selection: {anchor}, effects, userEvent: 'select'})
}

/** Ctrl+click, or Cmd+click on a Mac, goes to the definition. Alt+click adds a cursor instead. */
export const clickToDefinition: Extension = [
  EditorView.clickAddsSelectionRange.of(({altKey, shiftKey}) => altKey && !shiftKey),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const hasModifier = isMac ? event.metaKey : event.ctrlKey
      const anchor = hasModifier && event.button === 0 ? view.posAtCoords(event) : null
      if (anchor === null) return false
      view.dispatch({selection: {anchor}, userEvent: 'select.pointer'})
      view.focus()
      void goToDefinition(view)
      return true
    },
  }),
]
