import {EditorView} from 'codemirror'
import {use, useImperativeHandle, useLayoutEffect, useRef, type ReactNode, type Ref} from 'react'
import type {Fix, Location} from '../../runtime/problem'
import {LinkContext} from '../LineLink'
import type {Session} from '../session/session'
import {applyFix} from './apply-fix'
import {Documents} from './documents'
import './editor.css'
import {FileTabs} from './FileTabs'
import {runCommand} from './late-extensions'
import {applySettings} from './settings'

export interface EditorHandle {
  reveal(location: Location): void
  apply(fix: Fix): void
}

interface EditorProps {
  ref: Ref<EditorHandle>
  session: Session
}

export function Editor({ref, session}: EditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null)
  const view = useRef<EditorView>(null)
  const links = use(LinkContext)

  useLayoutEffect(() => applySettings(), [])

  useLayoutEffect(() => {
    const documents = new Documents(session, parent.current!)
    view.current = documents.view
    documents.view.focus()
    const following = import('./marks/follow-session').then(({followSession}) =>
      followSession(session, documents.view),
    )
    return () => {
      void following.then((stop) => stop())
      documents.close()
    }
  }, [session])

  useLayoutEffect(
    () =>
      session.takeEditorCommands((command) => {
        const editor = view.current!
        // On a phone the screen may be in the editor's place.
        if (getComputedStyle(editor.dom).visibility === 'hidden') {
          const {head} = editor.state.selection.main
          const {number, from} = editor.state.doc.lineAt(head)
          links.reveal({file: session.fileName.get(), line: number, column: head - from})
        }
        editor.focus()
        runCommand(editor, command)
      }),
    [session, links],
  )

  useImperativeHandle(
    ref,
    () => ({
      reveal(location) {
        if (!session.files.some(({name}) => name === location.file)) return
        session.fileName.set(location.file)
        reveal(view.current!, location)
      },
      apply(fix) {
        if (!session.files.some(({name}) => name === fix.file)) return
        session.fileName.set(fix.file)
        applyFix(view.current!, fix)
      },
    }),
    [session],
  )

  return (
    <div id="code-panel" className="code-panel">
      <FileTabs session={session} onChosen={() => view.current?.focus()} />
      <div ref={parent} className="editor" />
    </div>
  )
}

function reveal(view: EditorView, {line, column}: Location): void {
  const {doc} = view.state
  const {from, to, text} = doc.line(Math.max(1, Math.min(line, doc.lines)))
  const anchor = Math.min(to, from + (column ?? text.length - text.trimStart().length))
  view.dispatch({selection: {anchor}, effects: EditorView.scrollIntoView(anchor, {y: 'center'})})
  view.focus()
}
