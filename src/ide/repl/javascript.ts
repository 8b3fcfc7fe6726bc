import {indentOnInput} from '@codemirror/language'
import {javascript} from '../editor/highlighting'
import {isComplete} from './is-complete'
import type {Language} from './language'

export const JAVASCRIPT: Language = {
  name: 'JavaScript',
  example: 'Try 1 + 2',
  nothing: 'undefined',
  extension: [javascript, indentOnInput()],
  isComplete,
  namesIn: () => ({type: 'names'}),

  async errandFor({source}, shell, {checking}) {
    const compilation = await checking.compileEntry(source)
    return 'entry' in compilation
      ? {type: 'evaluate', shell, entry: compilation.entry}
      : compilation
  },
}
