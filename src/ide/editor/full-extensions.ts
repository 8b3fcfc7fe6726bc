import {closeBrackets, closeBracketsKeymap} from '@codemirror/autocomplete'
import {bracketMatching, indentOnInput} from '@codemirror/language'
import {Prec, type Extension} from '@codemirror/state'
import {keymap} from '@codemirror/view'
import {highlighting} from './highlighting'
import {searchExtensions} from './search'
import {stepOverClosers} from './step-over-closers'

export {openSearchPanel} from '@codemirror/search'

export const fullExtensions: Extension = [
  highlighting,
  indentOnInput(),
  bracketMatching(),
  stepOverClosers,
  closeBrackets(),
  Prec.high(keymap.of(closeBracketsKeymap)),
  searchExtensions,
]
