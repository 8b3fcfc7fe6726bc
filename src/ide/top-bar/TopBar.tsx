import type {ReactNode} from 'react'
import {IS_APPLE} from '../../screen/keys'
import {usePart} from '../observable'
import type {Session} from '../session/session'
import type {Workbench} from '../workbench/workbench'
import {ProjectButton} from './ProjectButton'
import {SaveIndicator} from './SaveIndicator'
import './top-bar.css'
import {VerdictAnnouncer} from './VerdictAnnouncer'

interface TopBarProps {
  session: Session
  workbench: Workbench
  onRun(): void
  onReset(): void
}

export function TopBar({session, workbench, onRun, onReset}: TopBarProps): ReactNode {
  const isLive = usePart(session.runner.status, ({stage}) => stage === 'live')
  return (
    <header className="top-bar">
      <h1>Verse</h1>
      <ProjectButton workbench={workbench} session={session} />
      <SaveIndicator saveStatus={workbench.saveStatus} session={session} />
      <button
        className="quiet"
        title="Start the program's state afresh. This can be undone."
        onClick={onReset}
      >
        Reset state
      </button>
      <button className="stop" data-live={isLive} onClick={() => void session.runner.halt()}>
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
      <VerdictAnnouncer session={session} />
    </header>
  )
}
