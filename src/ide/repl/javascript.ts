import {indentOnInput} from '@codemirror/language'
import {suggestions} from '../editor/help/completion'
import {highlighting} from '../editor/highlighting'
import {isComplete} from './is-complete'
import type {Language} from './language'

/** No file of a project can have this name. */
const ENTRY_FILE = '<entry>'

export const JAVASCRIPT: Language = {
  name: 'JavaScript',
  example: 'Try 1 + 2',
  extension: [highlighting, indentOnInput()],
  isComplete,

  async complete(context, {files}, names) {
    const entry = {name: ENTRY_FILE, text: context.state.doc.toString()}
    const cursor = {files: [...files, entry], file: ENTRY_FILE, at: context.pos, names}
    return suggestions(context, () => cursor)
  },

  async errandFor(source, shell, {checking}) {
    const compilation = await checking.compileEntry(source)
    return 'entry' in compilation
      ? {type: 'evaluate', shell, entry: compilation.entry}
      : compilation
  },
}
