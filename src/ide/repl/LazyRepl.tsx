import {lazy, Suspense, useState, type ReactNode} from 'react'
import './repl-panel.css'
import type {ReplProps} from './ReplView'

const ReplView = lazy(() => import('./ReplView').catch(() => ({default: Unavailable})))

/** Once opened it stays, so that its variables and its transcript outlast a look at another tab. */
export function LazyRepl({session, isShown}: ReplProps): ReactNode {
  const [wasShown, setWasShown] = useState(false)
  if (isShown && !wasShown) setWasShown(true)
  return (
    <div
      id="repl-panel"
      className="terminal repl-panel"
      role="tabpanel"
      aria-labelledby="repl-tab"
      hidden={!isShown}
    >
      <Suspense>{wasShown && <ReplView session={session} isShown={isShown} />}</Suspense>
    </div>
  )
}

function Unavailable(): ReactNode {
  return <p>This tab could not be fetched. Reload the page once you are online.</p>
}
