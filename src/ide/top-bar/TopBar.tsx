import type {ReactNode} from 'react'
import {IS_APPLE} from '../../screen/keys'
import type {SaveStatus} from '../../storage/writer'
import {usePart, type Observable} from '../observable'
import type {Session} from '../session/session'
import {SaveIndicator} from './SaveIndicator'
import './top-bar.css'

interface TopBarProps {
  session: Session
  saveStatus: Observable<SaveStatus>
  onRun(): void
  onReset(): void
}

export function TopBar({session, saveStatus, onRun, onReset}: TopBarProps): ReactNode {
  const isLive = usePart(session.runner.status, ({stage}) => stage === 'live')
  return (
    <header className="top-bar">
      <h1>Verse</h1>
      <SaveIndicator saveStatus={saveStatus} stateStatus={session.state.status} />
      <button
        className="quiet"
        title="Start the program's state afresh. This can be undone."
        onClick={onReset}
      >
        Reset state
      </button>
      <button className="stop" data-live={isLive} onClick={() => session.runner.stop()}>
        STOP
      </button>
      <button
        className="run"
        title={`${IS_APPLE ? 'Cmd' : 'Ctrl'}+Enter`}
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={onRun}
      >
        RUN
      </button>
    </header>
  )
}
