import type {EditorView} from '@codemirror/view'
import {lookUpAt} from './language-help'
import {say} from './message'
import type {Found} from './names/help'

/** Says why if it finds nothing, and gives nothing if the user has moved on in the meantime. */
export async function lookUpHere(view: EditorView, ifNone: string): Promise<Found | undefined> {
  const {state} = view
  try {
    const found = await lookUpAt(state)
    if (view.state.doc !== state.doc || !view.state.selection.eq(state.selection)) return undefined
    if (!found) say(view, ifNone)
    return found
  } catch (error) {
    say(view, (error as Error).message)
    return undefined
  }
}
