import {useEffect, useLayoutEffect, useRef, type ReactNode} from 'react'
import {usePart} from '../observable'
import type {Session} from '../session/session'
import {EntryField} from './entry-field'
import {JAVASCRIPT} from './javascript'
import {LanguageSwitch, useLanguage} from './LanguageSwitch'
import {replOf, type Repl} from './repl'
import './repl.css'
import {statusLine} from './status-line'
import {TranscriptView} from './TranscriptView'

export interface ReplProps {
  session: Session
  isShown: boolean
}

export default function ReplView({session, isShown}: ReplProps): ReactNode {
  const repl = replOf(session)
  const [language, choose] = useLanguage(repl)
  const scroller = useRef<HTMLDivElement>(null)
  const parent = useRef<HTMLDivElement>(null)
  const field = useRef<EntryField>(null)
  const isWaiting = usePart(repl.status, ({waiting}) => waiting > 0)

  useLayoutEffect(() => {
    const {view} = (field.current = new EntryField(parent.current!, repl, JAVASCRIPT))
    return () => view.destroy()
  }, [repl])
  useLayoutEffect(() => field.current!.speak(language), [repl, language])

  useEffect(() => {
    // Someone who is going through the tabs by keyboard keeps their place.
    if (isShown && !document.querySelector('[role=tab]:focus-visible')) field.current?.view.focus()
  }, [isShown])

  // An entry brings the reader back from wherever they have scrolled to.
  const lastEntry = usePart(repl.transcript, (rows) => rows.findLast(({kind}) => kind === 'entry'))
  useLayoutEffect(() => {
    if (lastEntry) scroller.current!.scrollTop = 0
  }, [lastEntry])

  function press(action: 'interrupt' | 'submit'): void {
    field.current?.[action]()
    field.current?.view.focus()
  }

  return (
    <>
      <div ref={scroller} className="repl-scroller" tabIndex={lastEntry ? 0 : undefined}>
        <TranscriptView transcript={repl.transcript} />
      </div>
      <div className="repl-prompt">
        <div ref={parent} className="editor" />
        {isWaiting && <button onClick={() => press('interrupt')}>Interrupt</button>}
        <button onClick={() => press('submit')}>Evaluate</button>
      </div>
      <div className="repl-foot">
        <StatusLine repl={repl} />
        <LanguageSwitch
          chosen={language?.name}
          onChoose={choose}
          onPointed={() => field.current?.view.focus()}
        />
      </div>
    </>
  )
}

function StatusLine({repl}: {repl: Repl}): ReactNode {
  const {runner, checking} = repl.session
  const line = () => statusLine(repl)
  usePart(runner.status, line)
  usePart(checking.tests, line)
  return <p className="repl-status">{usePart(repl.status, line)}</p>
}
