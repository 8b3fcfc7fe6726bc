import {isolateHistory} from '@codemirror/commands'
import type {EditorView} from '@codemirror/view'
import {openFiles} from '../open-files'
import {languageHelp} from './language-help'
import {say} from './message'

const SLOW_MILLISECONDS = 300

export async function formatFile(view: EditorView): Promise<void> {
  const {doc, selection} = view.state
  const files = view.state.facet(openFiles)
  const file = {name: files.shownName, text: doc.toString()}
  const slow = setTimeout(() => say(view, 'Formatting…'), SLOW_MILLISECONDS)
  try {
    const changes = await view.state.facet(languageHelp).ask('format', file, selection.main.head)
    // The editor of a project that has been closed must not write to it.
    if (!view.dom.isConnected) return
    if (files.shownName !== file.name || !view.state.doc.eq(doc)) {
      return say(view, 'The text changed while it was being formatted, so it was left as it is.')
    }
    if (changes.length === 0) return say(view, 'This file is formatted already.')
    const annotations = isolateHistory.of('full')
    view.dispatch({changes, annotations, userEvent: 'format', scrollIntoView: true})
  } catch (error) {
    say(view, `Nothing was formatted. ${(error as Error).message}`)
  } finally {
    clearTimeout(slow)
  }
}
