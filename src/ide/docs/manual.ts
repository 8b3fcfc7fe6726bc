// The pages of the DOCS tab are the files of the manual, so there is one text to keep true.
import {lexer} from 'marked'
import readme from '../../../README.md?raw'
import {nameOf, reference, referenceNotes, type Entry} from '../../library/reference'
import {mainFileOf} from './block-program'
import {programOf} from './entry-program'
import {lyricEntrySection} from './lyric-example'
import {anchorOf, known, plainText, sectionsOf, type Builtin, type Section} from './markdown'

export interface Page {
  /** Its file's name, without `.md`. */
  name: string
  title: string
  /** What the README says that it is about. */
  topic?: string
  sections: Section[]
}

/** With no page, it is the contents. */
export interface Place {
  page?: string
  anchor?: string
}

/** The two that are left out are for people who work on Verse itself. */
const files = import.meta.glob<string>(['/docs/*.md', '!**/architecture.md', '!**/speed.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** The rows of the README's table of pages, in its order. */
const listed = known(lexer(readme))
  .flatMap((token) => (token.type === 'table' ? token.rows : []))
  .map(([link, topic]) => ({
    name: /\(docs\/(.+)\.md\)/.exec(link!.text)?.[1],
    topic: topic && plainText(topic.tokens),
  }))

export const pages: Page[] = Object.entries(files)
  .map(([path, markdown]) => pageOf(path.slice('/docs/'.length, -'.md'.length), markdown))
  .toSorted((a, b) => rankOf(a) - rankOf(b))

export function pageNamed(name: string | undefined): Page | undefined {
  return pages.find((page) => page.name === name)
}

export function isSamePlace(a: Place, b: Place): boolean {
  return a.page === b.page && a.anchor === b.anchor
}

/** Where a link on the page `from` leads, if that is in the tab. */
export function placeOf(href: string, from?: string): Place | undefined {
  const [file, anchor] = href.split('#')
  const page = pageNamed(file ? file.replace(/^\.\/|\.md$/g, '') : from)
  return page && {page: page.name, anchor}
}

function pageOf(name: string, markdown: string): Page {
  const sections = withEntries(name, sectionsOf(markdown))
  const topic = listed.find((row) => row.name === name)?.topic
  return {name, title: sections[0]?.title ?? name, topic, sections}
}

/** In the files the entries are rows of tables. Here each needs room for its button. */
function withEntries(page: string, written: Section[]): Section[] {
  if (page === 'reference') return [written[0]!, ...referenceSections()]
  if (page !== 'lyric-reference') return written
  return written.flatMap((section) => [
    {...section, tokens: section.tokens.filter(({type}) => type !== 'table')},
    ...known(section.tokens).flatMap((token) =>
      token.type === 'table' ? token.rows.map(lyricEntrySection) : [],
    ),
  ])
}

function referenceSections(): Section[] {
  return Object.entries(reference).flatMap(([title, entries]) => [
    {title, anchor: anchorOf(title), depth: 2, tokens: lexer(referenceNotes[title] ?? '')},
    ...entries.map((entry) => ({
      title: entry.usage,
      anchor: `${nameOf(entry)}()`,
      depth: 3,
      tokens: lexer(entry.summary),
      entry: builtinOf(entry),
    })),
  ])
}

function builtinOf(entry: Entry): Builtin {
  const {usage, example, gives} = entry
  return {
    name: nameOf(entry),
    usage,
    language: 'js',
    example: gives ? `${example}\n// gives ${gives}` : example,
    files: [mainFileOf(programOf(entry))],
  }
}

function rankOf({name}: Page): number {
  const index = listed.findIndex((row) => row.name === name)
  return index === -1 ? listed.length : index
}
