import {useState, type ReactNode} from 'react'
import {lazyPart} from '../lazy-part'
import type {DocsProps} from './Docs'
import {DocsPanel} from './DocsPanel'
import {STEP_ID_PREFIX} from './step-id'

const Docs = lazyPart<DocsProps>({
  name: 'The docs',
  load: () => import('./Docs'),
  standIn: ({pane}, failure) => <DocsPanel isShown={pane === 'docs'}>{failure}</DocsPanel>,
})

/** The docs are fetched when they are first needed. They then stay, and so keep their place. */
export function LazyDocs(props: DocsProps): ReactNode {
  const isShown = props.pane === 'docs'
  const [isWanted, setWanted] = useState(false)
  if (!isWanted && (isShown || props.session.stored.id.startsWith(STEP_ID_PREFIX))) setWanted(true)
  return isWanted ? <Docs {...props} /> : <DocsPanel isShown={isShown} />
}
