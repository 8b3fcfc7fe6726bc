import {highlightSelectionMatches, search, searchKeymap} from '@codemirror/search'
import {EditorState, type Extension} from '@codemirror/state'
import {keymap} from '@codemirror/view'
import {sparingCharacters} from './keys'

export const searchExtensions: Extension = [
  search({top: true}),
  highlightSelectionMatches(),
  keymap.of(sparingCharacters(searchKeymap)),
  EditorState.phrases.of({
    next: 'Next',
    previous: 'Previous',
    all: 'All',
    replace: 'Replace',
    'replace all': 'Replace all',
    'match case': 'Case',
    regexp: 'Regex',
    'by word': 'Word',
  }),
]
