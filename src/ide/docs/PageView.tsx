import type {ReactNode} from 'react'
import {Code, Example} from './Code'
import type {Page} from './manual'
import type {Section} from './markdown'
import {PlaceLink} from './PlaceLink'
import {Prose} from './Prose'

const FEWEST_PARTS_TO_LIST = 4

export function PageView({page}: {page: Page}): ReactNode {
  const [opening, ...rest] = page.sections
  const parts = rest.filter(({depth}) => depth === 2)
  return (
    <>
      {opening && <SectionView page={page.name} section={opening} />}
      {parts.length >= FEWEST_PARTS_TO_LIST && (
        <nav className="page-parts" aria-label="On this page">
          {parts.map(({title, anchor}) => (
            <PlaceLink key={anchor} place={{page: page.name, anchor}}>
              {title}
            </PlaceLink>
          ))}
        </nav>
      )}
      {rest.map((section, index) => (
        <SectionView key={index} page={page.name} section={section} />
      ))}
    </>
  )
}

export function SectionView({page, section}: {page: string; section: Section}): ReactNode {
  const {title, anchor, depth, tokens, entry} = section
  // The top bar has the page's one `h1`.
  const Heading = (['h2', 'h3', 'h4'] as const)[depth - 1] ?? 'h5'
  return (
    <section className={entry && 'entry'}>
      <Heading data-anchor={anchor} tabIndex={-1}>
        {title}
      </Heading>
      <Prose tokens={tokens} page={page} title={title} />
      {entry && (
        <Example title={entry.name} files={entry.files}>
          <Code text={entry.example} language={entry.language} />
        </Example>
      )}
    </section>
  )
}
