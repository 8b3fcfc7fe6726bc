import {Compartment, type EditorState, type Extension} from '@codemirror/state'
import {keymap, type EditorView} from '@codemirror/view'
import {COMMAND_KEYS, type EditorCommand} from './commands'

type Full = typeof import('./full-extensions')

const late = new Compartment()
let full: Full | undefined
// Asked for before the project is read, so that it is usually here when the editor first shows.
const loading = import('./full-extensions').then((loaded) => (full = loaded))

const commandKeys = keymap.of(
  Object.entries(COMMAND_KEYS).flatMap(([command, keys]) =>
    keys.map((key) => ({key, run: (view) => (runCommand(view, command as EditorCommand), true)})),
  ),
)

/** What the editor can take its first keys without, or a place for it if it has not arrived. */
export function lateExtensions(): Extension {
  return [commandKeys, late.of(full?.fullExtensions ?? [])]
}

/** For a state that may have been made before they arrived. */
export function withLateExtensions(state: EditorState): EditorState {
  if (!full || late.get(state) === full.fullExtensions) return state
  return state.update({effects: late.reconfigure(full.fullExtensions)}).state
}

/** Gives them to the state that `view` shows when they arrive. */
export async function loadLateExtensions(view: EditorView): Promise<void> {
  const {fullExtensions} = await loading
  if (late.get(view.state) !== fullExtensions) {
    view.dispatch({effects: late.reconfigure(fullExtensions)})
  }
}

/** A command that comes too early waits for its code. */
export function runCommand(view: EditorView, command: EditorCommand): void {
  if (full) full.commands[command](view)
  else void loadLateExtensions(view).then(() => runCommand(view, command))
}
