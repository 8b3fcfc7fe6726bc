import {lazy, Suspense, useState, type ReactNode} from 'react'
import type {DocsProps} from './Docs'
import {DocsPanel} from './DocsPanel'
import {STEP_ID_PREFIX} from './step-id'

const Docs = lazy(() => import('./Docs').catch(() => ({default: Unavailable})))

/** The docs are fetched when they are first needed. They then stay, and so keep their place. */
export function LazyDocs(props: DocsProps): ReactNode {
  const isShown = props.pane === 'docs'
  const [isWanted, setWanted] = useState(false)
  if (!isWanted && (isShown || props.session.stored.id.startsWith(STEP_ID_PREFIX))) setWanted(true)
  const empty = <DocsPanel isShown={isShown} />
  return isWanted ? (
    <Suspense fallback={empty}>
      <Docs {...props} />
    </Suspense>
  ) : (
    empty
  )
}

function Unavailable({pane}: DocsProps): ReactNode {
  return (
    <DocsPanel isShown={pane === 'docs'}>
      <p className="docs-unavailable">
        The docs could not be fetched. Reload the page once you are online.
      </p>
    </DocsPanel>
  )
}
