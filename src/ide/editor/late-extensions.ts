import {Compartment, type Extension} from '@codemirror/state'
import {keymap, type EditorView} from '@codemirror/view'

type Full = typeof import('./full-extensions')

const late = new Compartment()
let full: Full | undefined
// Asked for before the project is read, so that it is usually here when the editor first shows.
const loading = import('./full-extensions').then((loaded) => (full = loaded))

const meanwhile = keymap.of([
  {
    key: 'Mod-f',
    run(view) {
      void loadLateExtensions(view).then(({openSearchPanel}) => openSearchPanel(view))
      return true
    },
  },
])

/** What the editor can take its first keys without, or a place for it if it has not arrived. */
export function lateExtensions(): Extension {
  return late.of(full?.fullExtensions ?? meanwhile)
}

/** Call this for each state that `view` shows. */
export async function loadLateExtensions(view: EditorView): Promise<Full> {
  const loaded = full ?? (await loading)
  if (late.get(view.state) !== loaded.fullExtensions) {
    view.dispatch({effects: late.reconfigure(loaded.fullExtensions)})
  }
  return loaded
}
