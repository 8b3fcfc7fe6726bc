import {lazy, Suspense, type ReactNode} from 'react'
import {usePart} from '../observable'
import type {TimelineProps} from './Timeline'

// If it cannot be fetched, the run must still play.
const Timeline = lazy(() => import('./Timeline').catch(() => ({default: (): ReactNode => null})))

export function LazyTimeline(props: TimelineProps): ReactNode {
  const hasTimeline = usePart(
    props.session.runner.status,
    ({frame}) => frame.timeline !== undefined,
  )
  return <Suspense>{hasTimeline && <Timeline {...props} />}</Suspense>
}
