import {closeCompletion, type CompletionContext} from '@codemirror/autocomplete'
import {defaultKeymap, history, historyKeymap, insertNewlineAndIndent} from '@codemirror/commands'
import {bracketMatching} from '@codemirror/language'
import {Compartment, type Extension} from '@codemirror/state'
import {drawSelection, EditorView, highlightSpecialChars, keymap} from '@codemirror/view'
import {placeholder, tooltips} from '@codemirror/view'
import {completionFrom, suggestions} from '../editor/help/completion'
import type {Cursor} from '../editor/help/cursor'
import {languageHelp} from '../editor/help/language-help'
import {colours} from '../editor/highlighting'
import {sparingCharacters} from '../editor/keys'
import {withEditorLineEnds} from '../editor/open-files'
import type {Language} from './language'
import {recall} from './recall'
import type {Repl} from './repl'

/** No file of a project can have this name. */
const ENTRY_FILE = '<entry>'

const spoken = new Compartment()

/** The editor in which entries are typed. */
export class EntryField {
  readonly view: EditorView

  private isSwitching = false

  constructor(
    parent: HTMLElement,
    private readonly repl: Repl,
    private language: Language,
  ) {
    const extensions = [
      completionFrom((context) => suggestions(context, () => this.cursorAt(context))),
      spoken.of(this.extensionsFor(language)),
      keymap.of([
        {key: 'Enter', run: () => this.pressEnter(), shift: insertNewlineAndIndent},
        {key: 'Escape', run: () => this.interrupt()},
        {key: 'Ctrl-c', run: ({state}) => state.selection.main.empty && this.interrupt()},
        ...sparingCharacters([...defaultKeymap, ...historyKeymap]),
      ]),
      colours,
      history(),
      drawSelection(),
      highlightSpecialChars(),
      bracketMatching(),
      tooltips({position: 'fixed'}),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({'aria-label': 'REPL entry', tabindex: '0'}),
      EditorView.domEventObservers({focus: () => void repl.learnNames(this.language)}),
    ]
    this.view = new EditorView({parent, extensions})
  }

  /** What has been typed stays. With no language, it is not evaluated until there is one. */
  speak(language: Language | undefined): void {
    this.isSwitching = !language
    if (!language || language === this.language) return
    this.language = language
    closeCompletion(this.view)
    this.view.dispatch({effects: spoken.reconfigure(this.extensionsFor(language))})
    void this.repl.learnNames(language)
  }

  submit(): void {
    if (this.isSwitching) return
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

  private extensionsFor({name, extension, example}: Language): Extension {
    return [recall(this.repl.history, name), extension, placeholder(example)]
  }

  /** The entry counts as one more file of the program. */
  private cursorAt({state, pos}: CompletionContext): Cursor {
    const {session, names} = this.repl
    const own = withEditorLineEnds(session.files.filter(state.facet(languageHelp).owns))
    const files = [...own, {name: ENTRY_FILE, text: state.doc.toString()}]
    return {files, file: ENTRY_FILE, at: pos, names: names.get(this.language)}
  }

  private pressEnter(): boolean {
    const {view} = this
    if (!this.language.isComplete(view.state.doc.toString())) return insertNewlineAndIndent(view)
    this.submit()
    return true
  }
}
