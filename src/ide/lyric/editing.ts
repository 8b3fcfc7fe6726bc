// The entry of all that the editor has for Lyric. It is fetched when a Lyric file is first shown.
import {EditorSelection, Prec, type Extension} from '@codemirror/state'
import {keymap, placeholder, type EditorView} from '@codemirror/view'
import {COMMAND_KEYS, keysText} from '../editor/commands'
import {languageHelp} from '../editor/help/language-help'
import {evaluateAtCursor, formAnswers} from './evaluate'
import {formsAt, formsOf} from './forms'
import {lyricHelp} from './help'
import {lyricLanguage} from './syntax'

export const lyricEditing: Extension = [
  lyricLanguage,
  languageHelp.of({...lyricHelp, evaluate: evaluateAtCursor}),
  formAnswers,
  placeholder(`Try (+ 1 2), and then ${keysText(COMMAND_KEYS.evaluate[0]!)}`),
  Prec.high(keymap.of([{key: 'Mod-i', run: widenSelection, preventDefault: true}])),
]

/** CodeMirror's own needs a syntax tree, and Lyric's has only tokens. */
function widenSelection(view: EditorView): boolean {
  const {doc, selection} = view.state
  const top = formsOf(doc.toString())
  const ranges = selection.ranges.map((range) => {
    const around = formsAt(top, range.from).findLast(
      ({from, to}) => to >= range.to && to - from > range.to - range.from,
    )
    return around ? EditorSelection.range(around.from, around.to) : range
  })
  view.dispatch({
    selection: EditorSelection.create(ranges, selection.mainIndex),
    userEvent: 'select',
  })
  return true
}
