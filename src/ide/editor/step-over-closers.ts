import {MapMode, StateField, type Extension} from '@codemirror/state'
import {EditorView} from '@codemirror/view'

const PAIRS = ['()', '[]', '{}']

/** Where the closing brackets are that the editor added since the cursor was last moved by hand. */
const added = StateField.define<number[]>({
  create: () => [],
  update(positions, transaction) {
    if (transaction.isUserEvent('select')) return []
    const {changes} = transaction
    const kept = positions.flatMap((at) => changes.mapPos(at, 1, MapMode.TrackAfter) ?? [])
    if (transaction.isUserEvent('input.type')) {
      changes.iterChanges((_from, _to, start, _end, text) => {
        if (text.length === 2 && PAIRS.includes(text.toString())) kept.push(start + 1)
      })
    }
    return kept
  },
})

/**
 * CodeMirror steps over a bracket that it added only while that is next to the cursor. This does
 * so after Enter has moved it down too, so that a program can be copied out key for key.
 */
export const stepOverClosers: Extension = [
  added,
  EditorView.inputHandler.of((view, from, to, typed) => {
    const {state} = view
    if (from !== to || view.composing || state.selection.ranges.length > 1) return false
    const closer = Math.min(...state.field(added).filter((at) => at >= from))
    if (closer === Infinity || state.sliceDoc(from, closer + 1).trimStart() !== typed) return false

    // On a line of its own, the bracket keeps the indentation that it has.
    const line = state.doc.lineAt(from)
    const isOnBlankLine = closer > line.to && line.text.trim() === ''
    const gap = isOnBlankLine ? {from: line.from - 1, to: line.to} : {from, to: closer}
    // Typing the bracket anew takes it off the list.
    const changes = state.changes([gap, {from: closer, to: closer + 1, insert: typed}])
    const selection = {anchor: changes.mapPos(closer + 1, 1)}
    view.dispatch({changes, selection, userEvent: 'input.type', scrollIntoView: true})
    return true
  }),
]
