import {Facet, type EditorState} from '@codemirror/state'
import type {EditorView} from '@codemirror/view'
import type {ProjectFile} from '../../../storage/project-source'
import {cursorIn} from '../open-files'
import type {Cursor} from './cursor'
import {javascriptHelp} from './javascript-help'
import type {Found, Outline} from './names/help'
import type {Suggestions} from './names/matches'
import type {Edit, Renaming} from './rewrite/edits'
import type {Caller} from './worker-calls'

/** What a language's workers answer. They are given only the files that it `owns`. */
export type LanguageCalls = {
  lookUp(cursor: Cursor): Found | undefined
  suggest(cursor: Cursor, isAsked: boolean): Suggestions
  outline(files: ProjectFile[]): Outline
  format(file: ProjectFile, cursor: number): Edit[] | Promise<Edit[]>
  nameToRename(cursor: Cursor): string
  rename(cursor: Cursor, newName: string): Renaming
}

/** All that completion, help, Format and Rename know of the language of a text. */
export interface LanguageHelp {
  owns(file: ProjectFile): boolean
  /** The part of a name that `text` ends with, which may be nothing. */
  nameAtEnd(text: string): string
  isName(text: string): boolean
  /** Whether to suggest names, unasked, after this text. */
  invitesNames(before: string): boolean
  ask: Caller<LanguageCalls>
  /** Evaluates the code at the cursor, and shows its value. */
  evaluate?(view: EditorView): unknown
}

export const languageHelp = Facet.define<LanguageHelp, LanguageHelp>({
  combine: ([help = javascriptHelp]) => help,
})

/** A position in the shown file, among the files that are in its language. */
export function cursorAmongOwn(state: EditorState, at?: number): Cursor {
  const cursor = cursorIn(state, at)
  return {...cursor, files: cursor.files.filter(state.facet(languageHelp).owns)}
}

export function lookUpAt(state: EditorState, at?: number): Promise<Found | undefined> {
  return state.facet(languageHelp).ask('lookUp', cursorAmongOwn(state, at))
}
