export type EditorCommand = 'find' | 'format' | 'rename' | 'help' | 'definition' | 'back'

/** The first key of each is the one that the menu shows. A Mac's F keys are hard to reach. */
export const COMMAND_KEYS: Record<EditorCommand, string[]> = {
  find: ['Mod-f'],
  format: ['Mod-Shift-f'],
  rename: ['F2'],
  help: ['F1', 'Mod-k'],
  definition: ['F12', 'Mod-b'],
  back: ['Shift-F12', 'Mod-Shift-b'],
}

export const isMac = /Mac|iP/.test(globalThis.navigator?.platform ?? '')
