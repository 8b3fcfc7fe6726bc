import {closeCompletion} from '@codemirror/autocomplete'
import {Prec, type Extension} from '@codemirror/state'
import {EditorView, ViewPlugin} from '@codemirror/view'
import {getCM, Vim, vim} from '@replit/codemirror-vim'
import {goBack, goToDefinition} from './go-to-definition'
import {closeHelp, showHelp} from './hover'
import {say} from './message'

for (const [keys, command] of Object.entries({gd: goToDefinition, '<C-t>': goBack, K: showHelp})) {
  // After Vim has finished with the key: another file has another Vim.
  Vim.defineAction(keys, ({cm6}) => queueMicrotask(() => void command(cm6)))
  Vim.mapCommand(keys, 'action', keys, {}, {context: 'normal'})
}
Vim.defineEx('write', 'w', ({cm6}) => queueMicrotask(() => say(cm6, 'Verse saves as you type.')))

/** Returns whether the key has been dealt with. */
function beforeVim(event: KeyboardEvent, view: EditorView): boolean {
  const {key, ctrlKey, altKey} = event
  if (key === 'Escape') {
    closeCompletion(view)
    closeHelp(view)
    say(view, null)
  }
  // Windows reports AltGr as Ctrl+Alt, but to Vim `{` or `@` must be the plain character.
  const editor = getCM(view)
  if (!ctrlKey || !altKey || key.length > 1 || !editor || editor.state.vim?.insertMode) return false
  view.contentDOM.dispatchEvent(new KeyboardEvent('keydown', {key, cancelable: true}))
  return true
}

/** The field that `:` and `/` open comes without a name. */
const namedField = ViewPlugin.define(({dom}) => {
  const name = () =>
    dom.querySelector('.cm-vim-panel input')?.setAttribute('aria-label', 'Vim command')
  dom.addEventListener('focusin', name)
  return {destroy: () => dom.removeEventListener('focusin', name)}
})

export const vimKeys: Extension = Prec.high([
  EditorView.domEventHandlers({keydown: beforeVim}),
  vim({status: true}),
  namedField,
])
