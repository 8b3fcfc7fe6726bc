import {EditorSelection, type Extension} from '@codemirror/state'
import {keymap, type EditorView} from '@codemirror/view'
import type {PastEntry, ReplHistory} from '../../storage/repl-history'

/** Up on the first line and Down on the last go through the earlier entries in this language. */
export function recall(history: ReplHistory, language: string): Extension {
  /** Ends with the text that was being typed. Edits are kept in it until the next entry is made. */
  let walk: {texts: string[]; at: number; of: PastEntry[]} | undefined

  function step(view: EditorView, by: -1 | 1): boolean {
    const {doc, selection} = view.state
    const text = doc.toString()
    if (walk?.of !== history.entries) {
      const past = history.entries.filter((entry) => entry.language === language)
      walk = {
        texts: [...past.map(({source}) => source), text],
        at: past.length,
        of: history.entries,
      }
    }
    if (doc.lineAt(selection.main.head).number !== (by < 0 ? 1 : doc.lines)) return false
    const insert = walk.texts[walk.at + by]
    if (insert === undefined) return false
    walk.texts[walk.at] = text
    walk.at += by
    view.dispatch({
      changes: {from: 0, to: doc.length, insert},
      selection: EditorSelection.cursor(view.state.toText(insert).length),
      scrollIntoView: true,
    })
    return true
  }

  return keymap.of([
    {key: 'ArrowUp', run: (view) => step(view, -1)},
    {key: 'ArrowDown', run: (view) => step(view, 1)},
  ])
}
