import {Compartment, type Extension} from '@codemirror/state'
import {keymap, type EditorView} from '@codemirror/view'

const late = new Compartment()

/** Holds the place of what the editor can take its first keys without. */
export const lateExtensions: Extension = late.of(
  keymap.of([
    {
      key: 'Mod-f',
      run(view) {
        void loadLateExtensions(view).then(({openSearchPanel}) => openSearchPanel(view))
        return true
      },
    },
  ]),
)

/** Call this for each state that `view` shows. */
export async function loadLateExtensions(view: EditorView): Promise<typeof import('./search')> {
  const loaded = await import('./search')
  if (late.get(view.state) !== loaded.searchExtensions) {
    view.dispatch({effects: late.reconfigure(loaded.searchExtensions)})
  }
  return loaded
}
