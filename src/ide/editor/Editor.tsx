import {EditorView} from 'codemirror'
import {useImperativeHandle, useLayoutEffect, useRef, type ReactNode, type Ref} from 'react'
import type {Location} from '../../runtime/problem'
import type {Session} from '../session/session'
import './editor.css'
import {editorExtensions} from './extensions'
import {followProblems} from './follow-problems'

export interface EditorHandle {
  reveal(location: Location): void
}

interface EditorProps {
  ref: Ref<EditorHandle>
  session: Session
}

export function Editor({ref, session}: EditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null)
  const view = useRef<EditorView>(null)

  useLayoutEffect(() => {
    const file = session.project.files[0]!
    const editor = new EditorView({
      parent: parent.current!,
      doc: file.text,
      extensions: [
        editorExtensions,
        EditorView.updateListener.of(({docChanged, state}) => {
          if (docChanged) session.edit(file.name, state.doc.toString())
        }),
      ],
    })
    view.current = editor
    editor.focus()
    const stopFollowing = followProblems(session, editor)
    return () => {
      stopFollowing()
      editor.destroy()
    }
  }, [session])

  useImperativeHandle(ref, () => ({reveal: (location) => reveal(view.current!, location)}), [])

  return <div ref={parent} id="code-panel" className="editor" />
}

function reveal(view: EditorView, {line, column}: Location): void {
  const {doc} = view.state
  const {from, to, text} = doc.line(Math.max(1, Math.min(line, doc.lines)))
  const anchor = Math.min(to, from + (column ?? text.length - text.trimStart().length))
  view.dispatch({selection: {anchor}, effects: EditorView.scrollIntoView(anchor, {y: 'center'})})
  view.focus()
}
