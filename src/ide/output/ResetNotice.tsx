import type {ReactNode} from 'react'
import {usePart} from '../observable'
import type {Session} from '../session/session'

interface ResetNoticeProps {
  session: Session
  /** The button that had the focus is about to go. */
  onDone(): void
}

export function ResetNotice({session, onDone}: ResetNoticeProps): ReactNode {
  const undo = usePart(session.state.status, (status) => status.undo)
  if (!undo) return null
  const button = (label: string, act: () => void) => (
    <button
      onClick={() => {
        act()
        onDone()
      }}
    >
      {label}
    </button>
  )
  return (
    <p className="notice reset-notice">
      <span>The state was {undo.cause}.</span>
      {button('Undo', () => session.undoReset())}
      {button('Dismiss', () => session.state.forgetReset())}
    </p>
  )
}
