import {
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  type KeyboardEvent,
  type ReactNode,
} from 'react'
import {useObservable} from '../observable'
import {Contents, Results} from './Contents'
import {pageNamed} from './manual'
import {PageView} from './PageView'
import {PlaceLink} from './PlaceLink'
import {ReaderContext} from './reader'
import {search} from './search'
import {tutorial, type Step} from './tutorial'
import {TutorialView} from './TutorialView'

/** Pixels above a heading that a link leads to. */
const HEADROOM = 16

/** The search field, and under it the page that is being read. */
export function Browser({openStep}: {openStep?: Step}): ReactNode {
  const reader = useContext(ReaderContext)
  const visit = useObservable(reader)
  const field = useRef<HTMLInputElement>(null)
  const article = useRef<HTMLElement>(null)
  const {place, query, previous} = visit
  const page = pageNamed(place.page)

  useLayoutEffect(() => {
    const scroller = article.current!
    const headings = [...scroller.querySelectorAll<HTMLElement>('[tabindex]')]
    const named = headings.find(
      ({dataset}) => dataset.anchor && dataset.anchor === visit.place.anchor,
    )
    const top = visit.scrollTop ?? (named ? named.offsetTop - HEADROOM : 0)
    scroller.scrollTop = top
    reader.noteScroll(top)
    // The link that was followed is gone, and the keyboard would be left with nothing.
    const hasMoved = visit.previous !== undefined || visit.scrollTop !== undefined
    if (!hasMoved || document.activeElement === field.current) return
    const heading = named ?? headings[0]
    heading?.focus({preventScroll: true})
  }, [visit, reader])

  const content = useMemo(() => {
    if (query) return <Results query={query} />
    if (page === tutorial) return <TutorialView place={place} openStep={openStep} />
    return page ? <PageView key={page.name} page={page} /> : <Contents />
  }, [query, page, place, openStep])

  function onSearchKey({key, nativeEvent}: KeyboardEvent): void {
    if (nativeEvent.isComposing) return
    const first = key === 'Enter' ? search(query)[0] : undefined
    if (!first) return
    field.current?.blur()
    reader.go(first.place)
  }

  return (
    <>
      <div className="docs-bar">
        <button className="docs-button" disabled={!previous} onClick={() => reader.back()}>
          Back
        </button>
        <PlaceLink place={{}}>Contents</PlaceLink>
        <input
          ref={field}
          type="search"
          aria-label="Search the docs"
          placeholder="Search"
          autoCapitalize="none"
          spellCheck={false}
          value={query}
          onChange={(event) => reader.find(event.target.value.trimStart())}
          onKeyDown={onSearchKey}
        />
      </div>
      <article
        ref={article}
        className="docs-page"
        tabIndex={0}
        onScroll={(event) => reader.noteScroll(event.currentTarget.scrollTop)}
      >
        {content}
      </article>
    </>
  )
}
