/** The first key of each is the one that the menu shows. A Mac's F keys are hard to reach. */
export const COMMAND_KEYS = {
  evaluate: ['Alt-Enter'],
  find: ['Mod-f'],
  format: ['Mod-Shift-f'],
  rename: ['F2'],
  help: ['F1', 'Mod-Shift-Space'],
  definition: ['F12', 'Mod-b'],
  back: ['Shift-F12', 'Mod-Shift-b'],
  line: ['Ctrl-g'],
  comment: ['Mod-/'],
  undo: ['Mod-z'],
  redo: ['Mod-Shift-z'],
  focus: [],
}

export type EditorCommand = keyof typeof COMMAND_KEYS

export const isMac = /Mac|iP/.test(globalThis.navigator?.platform ?? '')

/** From CodeMirror's `Mod-Shift-f` to `Ctrl+Shift+F`. */
export function keysText(keys: string): string {
  const names = keys.replace('Mod', isMac ? 'Cmd' : 'Ctrl').split('-')
  return names.map((name) => (name.length === 1 ? name.toUpperCase() : name)).join('+')
}
