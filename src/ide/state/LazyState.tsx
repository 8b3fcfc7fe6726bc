import type {ReactNode} from 'react'
import {lazyPart} from '../lazy-part'
import type {Session} from '../session/session'
import './state-panel.css'

const StateView = lazyPart({name: 'The STATE tab', load: () => import('./StateView')})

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
      {isShown && <StateView key={session.stored.id} session={session} />}
    </div>
  )
}
