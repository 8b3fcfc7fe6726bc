import type {ReactNode} from 'react'
import {lazyPart} from '../lazy-part'
import {usePart} from '../observable'
import type {TimelineProps} from './Timeline'

const Timeline = lazyPart({name: 'The timeline', load: () => import('./Timeline')})

export function LazyTimeline(props: TimelineProps): ReactNode {
  const hasTimeline = usePart(
    props.session.runner.status,
    ({frame}) => frame.timeline !== undefined,
  )
  return hasTimeline && <Timeline {...props} />
}
