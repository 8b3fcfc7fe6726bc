import {pages, type Place} from './manual'
import {plainText} from './markdown'

export interface Hit {
  place: Place
  title: string
  pageTitle: string
  isEntry: boolean
  excerpt: string
}

const MOST_HITS = 30
const EXCERPT_LEAD = 40
const EXCERPT_LENGTH = 150

/** People type questions, and these words of them are in every section. */
const FILLER = new Set('a an the i my to of in on do does how can what why'.split(' '))

const index = pages.flatMap((page) =>
  page.sections.map(({title, anchor, tokens, entry}) => {
    const text = plainText(tokens.filter(({type}) => type !== 'code')).replace(/\s+/g, ' ')
    return {
      hit: {place: {page: page.name, anchor}, title, pageTitle: page.title, isEntry: !!entry},
      text,
      name: (entry ? entry.name.replace(/^\.|\?$/, '') : title).toLowerCase(),
      prose: text.toLowerCase(),
      all: `${title} ${plainText(tokens)} ${entry?.example ?? ''}`.toLowerCase(),
    }
  }),
)

/** The sections that have the most of the query's words, with matches in a name first. */
export function search(query: string): Hit[] {
  const words = wordsOf(query)
  const matches = index.map((item) => ({
    item,
    found: words.filter((word) => item.all.includes(word)),
  }))
  const most = Math.max(1, ...matches.map(({found}) => found.length))
  return matches
    .filter(({found}) => found.length === most)
    .map(({item, found}) => ({
      hit: {...item.hit, excerpt: excerptOf(item, found)},
      score: found.reduce((sum, word) => sum + scoreOf(item, word), 0),
    }))
    .toSorted((a, b) => b.score - a.score)
    .slice(0, MOST_HITS)
    .map(({hit}) => hit)
}

function wordsOf(query: string): string[] {
  const typed = query.toLowerCase().match(/\S+/g) ?? []
  // `.type()` and `state?` lose their punctuation, but `//?` is nothing else.
  const words = typed.flatMap((word) => word.match(/[\p{L}\p{N}_]+/gu) ?? word)
  const telling = words.filter((word) => !FILLER.has(word))
  return telling.length > 0 ? telling : words
}

function scoreOf({name, prose}: (typeof index)[number], word: string): number {
  if (name === word) return 100
  if (name.startsWith(word)) return 50
  if (name.includes(word)) return 25
  return Math.min(prose.split(word).length - 1, 10)
}

function excerptOf({text, prose}: (typeof index)[number], words: string[]): string {
  const at = words.map((word) => prose.indexOf(word)).find((position) => position >= 0) ?? 0
  const isEarly = at < EXCERPT_LENGTH - EXCERPT_LEAD
  const start = isEarly ? 0 : text.lastIndexOf(' ', at - EXCERPT_LEAD) + 1
  const end = text.indexOf(' ', start + EXCERPT_LENGTH)
  const excerpt = end === -1 ? text.slice(start) : `${text.slice(start, end)}…`
  return start > 0 ? `…${excerpt}` : excerpt
}
