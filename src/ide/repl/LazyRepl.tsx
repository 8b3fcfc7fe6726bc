import {useState, type ReactNode} from 'react'
import {lazyPart} from '../lazy-part'
import './repl-panel.css'
import type {ReplProps} from './ReplView'

const ReplView = lazyPart({name: 'The REPL', load: () => import('./ReplView')})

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
      {wasShown && <ReplView session={session} isShown={isShown} />}
    </div>
  )
}
