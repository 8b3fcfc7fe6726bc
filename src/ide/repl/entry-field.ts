import {closeCompletion} from '@codemirror/autocomplete'
import {defaultKeymap, history, historyKeymap, insertNewlineAndIndent} from '@codemirror/commands'
import {bracketMatching} from '@codemirror/language'
import {drawSelection, EditorView, highlightSpecialChars, keymap} from '@codemirror/view'
import {placeholder, tooltips} from '@codemirror/view'
import {completionFrom} from '../editor/help/completion'
import {sparingCharacters} from '../editor/keys'
import type {Language} from './language'
import {recall} from './recall'
import type {Repl} from './repl'

/** The editor in which entries are typed. */
export class EntryField {
  readonly view: EditorView

  constructor(
    parent: HTMLElement,
    private readonly repl: Repl,
    private readonly language: Language,
  ) {
    const extensions = [
      completionFrom((context) => language.complete(context, repl.session, repl.names)),
      recall(repl.history, language.name),
      keymap.of([
        {key: 'Enter', run: () => this.pressEnter(), shift: insertNewlineAndIndent},
        {key: 'Escape', run: () => this.interrupt()},
        {key: 'Ctrl-c', run: ({state}) => state.selection.main.empty && this.interrupt()},
        ...sparingCharacters([...defaultKeymap, ...historyKeymap]),
      ]),
      language.extension,
      history(),
      drawSelection(),
      highlightSpecialChars(),
      bracketMatching(),
      placeholder(language.example),
      tooltips({position: 'fixed'}),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': 'REPL entry', tabindex: '0'}),
      EditorView.domEventObservers({focus: () => void repl.learnNames()}),
    ]
    this.view = new EditorView({parent, extensions})
  }

  submit(): void {
    const {view} = this
    const {doc} = view.state
    const source = doc.toString().trimEnd()
    if (source !== '') this.repl.enter(source, this.language)
    closeCompletion(view)
    view.dispatch({changes: {from: 0, to: doc.length}})
  }

  /** Returns whether there was anything to interrupt. */
  interrupt(): boolean {
    const isWaiting = this.repl.status.get().waiting > 0
    if (isWaiting) this.repl.interrupt()
    return isWaiting
  }

  private pressEnter(): boolean {
    const {view} = this
    if (!this.language.isComplete(view.state.doc.toString())) return insertNewlineAndIndent(view)
    this.submit()
    return true
  }
}
