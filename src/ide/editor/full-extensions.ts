import {closeBrackets, closeBracketsKeymap} from '@codemirror/autocomplete'
import {bracketMatching, indentOnInput} from '@codemirror/language'
import {Prec, type Extension} from '@codemirror/state'
import {dropCursor, keymap, rectangularSelection} from '@codemirror/view'
import {help} from './help'
import {colours} from './highlighting'
import {searchExtensions} from './search'
import {stepOverClosers} from './step-over-closers'

export {commands} from './help'
export {say} from './help/message'
export {javascript} from './highlighting'

export const fullExtensions: Extension = [
  colours,
  indentOnInput(),
  bracketMatching(),
  stepOverClosers,
  closeBrackets(),
  Prec.high(keymap.of(closeBracketsKeymap)),
  searchExtensions,
  dropCursor(),
  rectangularSelection({eventFilter: ({altKey, shiftKey}) => altKey && shiftKey}),
  help,
]
