import {Compartment, type EditorState, type Extension, type StateEffect} from '@codemirror/state'
import {keymap, type EditorView} from '@codemirror/view'
import {COMMAND_KEYS, type EditorCommand} from './commands'
import {fetchLanguageOf, languageOf} from './languages'
import {openFiles} from './open-files'

type Full = typeof import('./full-extensions')

const late = new Compartment()
const language = new Compartment()
const NOT_YET: Extension = []
let full: Full | undefined
// Asked for before the project is read, so that it is usually here when the editor first shows.
const loading = import('./full-extensions').then((loaded) => (full = loaded))

const commandKeys = keymap.of(
  Object.entries(COMMAND_KEYS).flatMap(([command, keys]) =>
    keys.map((key) => ({key, run: (view) => (runCommand(view, command as EditorCommand), true)})),
  ),
)

/** What the editor can take its first keys without, or a place for it if it has not arrived. */
export function lateExtensions(fileName: string): Extension {
  return [commandKeys, language.of(languageFor(fileName)), late.of(full?.fullExtensions ?? NOT_YET)]
}

/** For a state that may have been made before they arrived, or under another name. */
export function withLateExtensions(state: EditorState, fileName: string): EditorState {
  const effects = missingFrom(state, fileName)
  return effects.length > 0 ? state.update({effects}).state : state
}

/** Gives them to the state that `view` shows when they arrive. Returns whether it has them all. */
export async function loadLateExtensions(view: EditorView): Promise<boolean> {
  const files = view.state.facet(openFiles)
  const name = files.shownName
  const [{say}, failure] = await Promise.all([loading, fetchLanguageOf(name).catch(() => true)])
  const effects = missingFrom(view.state, files.shownName)
  if (effects.length > 0) view.dispatch({effects})
  if (failure) say(view, `The editor’s help for ${name} did not load. Reload to try again.`)
  return !failure
}

/** A command that comes too early waits for its code. */
export function runCommand(view: EditorView, command: EditorCommand): void {
  if (full && language.get(view.state) !== NOT_YET) full.commands[command](view)
  else void loadLateExtensions(view).then((isWhole) => isWhole && runCommand(view, command))
}

function languageFor(fileName: string): Extension {
  return (full && languageOf(fileName, full.javascript)) ?? NOT_YET
}

function missingFrom(state: EditorState, fileName: string): StateEffect<unknown>[] {
  const wanted = [
    [late, full?.fullExtensions ?? NOT_YET],
    [language, languageFor(fileName)],
  ] as const
  return wanted.flatMap(([part, extension]) =>
    part.get(state) === extension ? [] : part.reconfigure(extension),
  )
}
