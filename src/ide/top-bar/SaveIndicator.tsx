import type {ReactNode} from 'react'
import type {SaveStatus} from '../../storage/outbox'
import {useObservable, usePart, type Observable} from '../observable'
import type {StateStatus} from '../session/saved-state'
import type {Session} from '../session/session'

interface SaveIndicatorProps {
  saveStatus: Observable<SaveStatus>
  session: Session
}

export function SaveIndicator({saveStatus, session}: SaveIndicatorProps): ReactNode {
  const isOnLoan = usePart(session.project, () => session.stored.isOnLoan)
  const stored = summary(useObservable(saveStatus), useObservable(session.state.status))
  const {kind, text} = isOnLoan ? {kind: 'on loan', text: 'Not saved until you edit'} : stored
  return (
    <p
      className="save-status"
      role="status"
      aria-label="Save status"
      // Only a failure is worth interrupting for. The other two alternate with every key.
      aria-live={kind === 'failed' ? 'polite' : 'off'}
      data-kind={kind}
    >
      {text}
    </p>
  )
}

function summary(save: SaveStatus, state: StateStatus): {kind: SaveStatus['kind']; text: string} {
  if (save.kind === 'failed') return {kind: 'failed', text: `Not saved: ${save.reason}`}
  if (state.unsaveable) return {kind: 'failed', text: `State not saved: ${state.unsaveable}`}
  if (save.kind === 'saving' || state.isBehind) return {kind: 'saving', text: 'Saving…'}
  return {kind: 'saved', text: 'Saved'}
}
