import {useContext, type MouseEvent, type ReactNode} from 'react'
import {DOCS_PREFIX} from './address'
import type {Place} from './manual'
import {ReaderContext} from './reader'

export function PlaceLink({place, children}: {place: Place; children: ReactNode}): ReactNode {
  const reader = useContext(ReaderContext)
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    reader.go(place)
  }
  const {page = '', anchor} = place
  return (
    <a href={DOCS_PREFIX + page + (anchor ? `#${anchor}` : '')} onClick={follow}>
      {children}
    </a>
  )
}
