import {Annotation, EditorState, Transaction, type StateEffect} from '@codemirror/state'
import type {TransactionSpec} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import {changedRange} from '../../runtime/changed-range'
import type {ProjectFile} from '../../storage/project-source'
import type {Session} from '../session/session'
import {editorExtensions} from './extensions'
import {lateExtensions, loadLateExtensions, withLateExtensions} from './late-extensions'
import {openFiles, withEditorLineEnds, type OpenFiles} from './open-files'

interface Document {
  state: EditorState
  /** The text that the project last had for this file. */
  text: string
  scroll?: StateEffect<unknown>
}

/** Marks a change that the project already has. */
const fromProject = Annotation.define<true>()

/** Keeps one editor in step with a session's files. Each file has its own undo history and cursor. */
export class Documents implements OpenFiles {
  readonly view: EditorView

  private byName = new Map<string, Document>()
  private shown: Document
  /** Changes to other files that wait for the one to the shown file. */
  private alongside: ProjectFile[] = []
  private readonly stops: (() => void)[]

  constructor(
    readonly session: Session,
    parent: HTMLElement,
  ) {
    for (const {name, text} of session.files) this.byName.set(name, this.newDocument(name, text))
    this.shown = this.byName.get(session.fileName.get())!
    this.view = new EditorView({parent, state: this.shown.state})
    void loadLateExtensions(this.view)
    this.stops = [
      session.project.subscribe(() => this.followFiles()),
      session.fileName.subscribe(() => this.showFile()),
    ]
  }

  get shownName(): string {
    return this.session.fileName.get()
  }

  get files(): ProjectFile[] {
    return withEditorLineEnds(this.session.files)
  }

  show(name: string): boolean {
    if (this.byName.has(name)) this.session.fileName.set(name)
    return this.byName.has(name)
  }

  changeOthers(change: (state: EditorState, name: string) => Transaction | undefined): void {
    for (const [name, document] of this.byName) {
      if (document === this.shown) continue
      const state = change(withLateExtensions(document.state, name), name)?.state
      if (!state) continue
      Object.assign(document, {state, text: state.doc.toString()})
      this.alongside.push({name, text: document.text})
    }
  }

  close(): void {
    for (const stop of this.stops) stop()
    this.view.destroy()
  }

  private newDocument(name: string, text: string): Document {
    const onUpdate = EditorView.updateListener.of(({state, docChanged, changes, transactions}) => {
      if (!docChanged || transactions.some((change) => change.annotation(fromProject))) return
      this.shown.text = state.doc.toString()
      let deleted = 0
      changes.iterChangedRanges((from, to) => (deleted += to - from))
      this.session.edit(this.shownName, this.shown.text, deleted, this.alongside.splice(0))
    })
    const extensions = [editorExtensions, lateExtensions(name), openFiles.of(this), onUpdate]
    return {text, state: EditorState.create({doc: text, extensions})}
  }

  private followFiles(): void {
    const {files} = this.session
    const gone = [...this.byName].filter(([old]) => !files.some(({name}) => name === old))
    this.byName = new Map(
      files.map(({name, text}) => {
        const renamed = () => gone.splice(0).find(([, document]) => document.text === text)?.[1]
        const document = this.byName.get(name) ?? renamed() ?? this.newDocument(name, text)
        if (document.text !== text) this.changeText(document, text)
        return [name, document]
      }),
    )
  }

  /** For a change from another tab, the history or an import. Undo stays with this editor's own. */
  private changeText(document: Document, text: string): void {
    const state = document === this.shown ? this.view.state : document.state
    const change: TransactionSpec = {
      changes: changedRange(state.doc.toString(), text),
      annotations: [fromProject.of(true), Transaction.addToHistory.of(false)],
    }
    document.text = text
    if (document === this.shown) this.view.dispatch(change)
    else document.state = state.update(change).state
  }

  private showFile(): void {
    const next = this.byName.get(this.shownName)
    if (next && next !== this.shown) this.swapTo(next)
    // Also for the same file, whose new name may be that of another language.
    void loadLateExtensions(this.view)
  }

  private swapTo(next: Document): void {
    Object.assign(this.shown, {state: this.view.state, scroll: this.view.scrollSnapshot()})
    this.shown = next
    this.view.setState(withLateExtensions(next.state, this.shownName))
    this.view.dispatch({effects: next.scroll ?? EditorView.scrollIntoView(0)})
  }
}
