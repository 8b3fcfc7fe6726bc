import type {EditorView} from '@codemirror/view'
import type {Fix} from '../../runtime/problem'

/** Makes the fix as one step of undo. Does nothing if the text is no longer what it was made for. */
export function applyFix(view: EditorView, {edits}: Fix): void {
  const {state} = view
  if (edits.some(({line}) => line < 1 || line > state.doc.lines)) return
  const changes = edits.map(({line, column, remove, insert, followedBy}) => {
    const from = state.doc.line(line).from + column
    return {from, to: from + remove.length, insert, expected: remove + followedBy}
  })
  if (changes.some(({from, expected}) => state.sliceDoc(from, from + expected.length) !== expected))
    return
  const set = state.changes(changes)
  const selection = {anchor: set.mapPos(changes[0]?.to ?? 0, 1)}
  view.dispatch({changes: set, selection, userEvent: 'fix', scrollIntoView: true})
  view.focus()
}
