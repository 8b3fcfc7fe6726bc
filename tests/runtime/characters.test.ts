import fc from 'fast-check'
import {expect, test} from 'vitest'
import {charactersOf} from '../../src/runtime/characters'
import {valueOf} from '../support/lyric'

const PIECES = [
  'a',
  'é',
  '\r',
  '\n',
  '\u0301',
  '\u200d',
  '👩',
  '🏽',
  '🇳',
  'ᄒ',
  'ᅡ',
  '\ud83d',
  '\u0301'.repeat(300),
]

test('a long text has the same characters as when it is segmented in one piece', () => {
  const texts = fc.array(fc.constantFrom(...PIECES), {maxLength: 200, size: 'max'})
  fc.assert(
    fc.property(texts, (pieces) => {
      const text = pieces.join('')
      const whole = Array.from(new Intl.Segmenter().segment(text), ({segment}) => segment)
      expect(charactersOf(text)).toEqual(whole)
    }),
    {seed: 1, numRuns: 200},
  )
})

test('half a million accented letters can be counted', () => {
  expect(valueOf(`(len "${'é'.repeat(500_000)}")`)).toBe('500000')
})
