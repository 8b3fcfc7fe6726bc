import {lazy, Suspense, type ReactNode} from 'react'
import type {Session} from '../session/session'
import './state-panel.css'

const StateView = lazy(() => import('./StateView').catch(() => ({default: Unavailable})))

interface LazyStateProps {
  session: Session
  isShown: boolean
}

export function LazyState({session, isShown}: LazyStateProps): ReactNode {
  return (
    <div
      id="state-panel"
      className="state-panel"
      role="tabpanel"
      aria-labelledby="state-tab"
      tabIndex={0}
      hidden={!isShown}
    >
      <Suspense>{isShown && <StateView key={session.stored.id} session={session} />}</Suspense>
    </div>
  )
}

function Unavailable(): ReactNode {
  return <p>This tab could not be fetched. Reload the page once you are online.</p>
}
