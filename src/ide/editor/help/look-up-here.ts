import type {EditorView} from '@codemirror/view'
import {cursorIn} from '../open-files'
import {say} from './message'
import type {Found} from './names/look-up'
import {askNames} from './workers'

/** Says why if it finds nothing, and gives nothing if the user has moved on in the meantime. */
export async function lookUpHere(view: EditorView, ifNone: string): Promise<Found | undefined> {
  const {state} = view
  try {
    const found = await askNames('lookUp', cursorIn(state))
    if (view.state.doc !== state.doc || !view.state.selection.eq(state.selection)) return undefined
    if (!found) say(view, ifNone)
    return found
  } catch (error) {
    say(view, (error as Error).message)
    return undefined
  }
}
