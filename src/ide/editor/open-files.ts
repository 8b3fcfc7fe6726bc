import {Facet, type EditorState, type Transaction} from '@codemirror/state'
import type {ProjectFile} from '../../storage/project-source'
import type {Session} from '../session/session'
import type {Cursor} from './help/cursor'

/** What the editor's commands can do with the project around the file that it shows. */
export interface OpenFiles {
  readonly session: Session
  readonly shownName: string
  /** With line ends as the editor has them, so that positions agree. */
  readonly files: ProjectFile[]
  /** Returns whether there is such a file. */
  show(name: string): boolean
  /** The project gets these changes together with the next one to the shown file. */
  changeOthers(change: (state: EditorState, name: string) => Transaction | undefined): void
}

export const openFiles = Facet.define<OpenFiles, OpenFiles>({combine: ([files]) => files!})

export function withEditorLineEnds(files: ProjectFile[]): ProjectFile[] {
  return files.map(({name, text}) => ({name, text: text.replace(/\r\n?/g, '\n')}))
}

export function cursorIn(state: EditorState, at = state.selection.main.head): Cursor {
  const {files, shownName} = state.facet(openFiles)
  return {files, file: shownName, at}
}
