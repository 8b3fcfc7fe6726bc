import {defaultKeymap, historyKeymap, indentWithTab} from '@codemirror/commands'
import {redo, toggleBlockComment, toggleTabFocusMode} from '@codemirror/commands'
import type {Extension} from '@codemirror/state'
import {EditorView, keymap, type KeyBinding} from '@codemirror/view'

const TIME_FOR_TAB_MILLISECONDS = 2000

/**
 * Option types characters on a Mac, and Windows reports AltGr as Ctrl+Alt. Which characters depends
 * on the layout, so this takes out every shortcut that has both Alt and a character.
 */
export function sparingCharacters(bindings: readonly KeyBinding[]): KeyBinding[] {
  const spare = (name?: string) => (name && /Alt-(\w+-)*.$/.test(name) ? undefined : name)
  return bindings.map(({key, mac = key, win = key, linux = key, ...binding}) => ({
    ...binding,
    mac: spare(mac),
    win: spare(win),
    linux: spare(linux),
    // For the systems that are none of the three.
    key: [key, mac, win, linux].every((name) => spare(name) === name) ? key : undefined,
  }))
}

export const basicKeys: Extension = [
  keymap.of([
    ...sparingCharacters([...defaultKeymap, ...historyKeymap]),
    {key: 'Mod-Shift-a', run: toggleBlockComment},
    {win: 'Ctrl-Shift-z', run: redo},
    {mac: 'Ctrl-m', run: toggleTabFocusMode},
    indentWithTab,
  ]),
  // CodeMirror lets Tab out only after an Escape that nothing used, and Vim uses them all.
  EditorView.domEventObservers({
    keydown({key}, view) {
      if (key === 'Escape') view.setTabFocusMode(TIME_FOR_TAB_MILLISECONDS)
    },
  }),
]
