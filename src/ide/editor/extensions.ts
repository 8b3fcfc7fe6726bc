import {history} from '@codemirror/commands'
import {EditorState, type Extension} from '@codemirror/state'
import {drawSelection, EditorView, highlightActiveLine} from '@codemirror/view'
import {highlightActiveLineGutter, highlightSpecialChars, lineNumbers} from '@codemirror/view'
import {basicKeys} from './keys'

/** What the editor needs to take its first keys. The rest is in `full-extensions.ts`. */
export const editorExtensions: Extension = [
  highlightSpecialChars(),
  history(),
  drawSelection(),
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  EditorState.allowMultipleSelections.of(true),
  basicKeys,
  // Without `tabindex`, axe takes the editor for a scrolling area that the keyboard cannot reach.
  EditorView.contentAttributes.of({'aria-label': 'Code', tabindex: '0'}),
]
