import {walkTokens} from 'marked'
import {describe, expect, test} from 'vitest'
import {reference} from '../../src/library/reference'
import {reference as lyricReference} from '../../src/lyric/reference'
import {pageNamed, pages, placeOf} from '../../src/ide/docs/manual'
import {Reader} from '../../src/ide/docs/reader'
import {search} from '../../src/ide/docs/search'

const titlesFor = (query) => search(query).map(({title}) => title)

test("the tab has the users' pages, in the README's order", () => {
  const names = pages.map(({name}) => name)
  expect(names[0]).toBe('tutorial')
  expect(names).toEqual(expect.arrayContaining(['programs', 'reference', 'storage', 'limits']))
  expect(names).not.toContain('architecture')
})

test('every link between pages leads to a heading', () => {
  const links = []
  for (const {name, sections} of pages) {
    const tokens = sections.flatMap((section) => section.tokens)
    walkTokens(tokens, ({type, href}) => void (type === 'link' && links.push({href, from: name})))
  }
  const inside = links.filter(({href}) => !/^(https:|\.\.\/|architecture\.md|speed\.md)/.test(href))
  const broken = inside.filter(({href, from}) => {
    const place = placeOf(href, from)
    const anchors = pageNamed(place?.page)?.sections.map(({anchor}) => anchor)
    return !anchors || (place.anchor && !anchors.includes(place.anchor))
  })
  expect(inside).toContainEqual({href: 'storage.md#history', from: 'limits'})
  expect(broken).toEqual([])
})

describe('search', () => {
  test('puts each built-in among the first for its name', () => {
    for (const {usage} of Object.values(reference).flat()) {
      expect(titlesFor(usage.split('(')[0]).slice(0, 2)).toContain(usage)
    }
  })

  test("puts each of Lyric's among the first for its name, behind JavaScript's", () => {
    for (const {name, entry} of Object.values(lyricReference).flat()) {
      expect(titlesFor(name).slice(0, 3)).toContain(entry.usage)
    }
  })

  test('takes part of a word, any case, a call or a question', () => {
    expect(titlesFor('UPPERC')[0]).toBe('uppercase(value)')
    expect(titlesFor('waitForChar()')[0]).toBe('waitForChar(seconds?)')
    expect(titlesFor('How do I make a backup?')).toContain('Backups')
  })

  test('looks into tables, and shows the words around the match', () => {
    const hit = search('safari').find(({title}) => title === 'Offline')
    expect(hit.excerpt).toMatch(/^….*Safari after seven days/)
    expect(titlesFor('nested routines')).toContain('Limits')
  })

  test.for(['', '  ', 'xyzzy', '\\[(*'])('finds nothing for %j', (query) => {
    expect(search(query)).toEqual([])
  })
})

test('Back leads through a search, as one visit, to where the reader had scrolled', () => {
  const reader = new Reader({place: {page: 'limits'}, query: ''})
  reader.noteScroll(300)
  for (const query of ['w', 'wa', 'wait']) reader.find(query)
  reader.go({page: 'reference'})
  reader.back()
  expect(reader.get().query).toBe('wait')
  reader.find('')
  expect(reader.get()).toEqual({place: {page: 'limits'}, query: '', scrollTop: 300})
})
