import type {ReactNode} from 'react'
import {pages} from './manual'
import {PlaceLink} from './PlaceLink'
import {search} from './search'
import {tutorial} from './tutorial'

export function Contents(): ReactNode {
  return (
    <>
      <h2 tabIndex={-1}>Contents</h2>
      <ul className="places">
        {pages.map((page) => (
          <li key={page.name}>
            <PlaceLink place={{page: page.name}}>{page.title}</PlaceLink>
            <p>
              {page === tutorial ? 'New to programming? Start here, and make a game' : page.topic}
            </p>
          </li>
        ))}
      </ul>
    </>
  )
}

export function Results({query}: {query: string}): ReactNode {
  const hits = search(query)
  return (
    <>
      <h2 tabIndex={-1} aria-live="polite">
        {hits.length > 0 ? 'Results' : 'Nothing found'}
      </h2>
      {hits.length === 0 && <p>Try another word, or the start of one.</p>}
      <ul className="places">
        {hits.map(({place, title, pageTitle, isEntry, excerpt}, index) => (
          <li key={index}>
            <PlaceLink place={place}>{isEntry ? <code>{title}</code> : title}</PlaceLink>{' '}
            {title !== pageTitle && <small>{pageTitle}</small>}
            <p>{excerpt}</p>
          </li>
        ))}
      </ul>
    </>
  )
}
