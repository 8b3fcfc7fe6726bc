import fc from 'fast-check'
import {expect, test} from 'vitest'
import {print} from '../../src/lyric/printer'
import {isUnfinished, readAll, ReadError} from '../../src/lyric/reader'
import {integerOf, isEqual, Keyword, List, Name, Pid, Ref} from '../../src/lyric/values'

const SEEDED = {seed: 2026, numRuns: 500}

const anyText = fc.oneof(
  fc.string({unit: 'binary'}),
  fc.string({unit: fc.constantFrom(...'"\\#()\' \n\r\t>u{}', '\ud800', '\x1b')}),
)
const word = fc.stringMatching(/^[a-z_?*+<>=][a-z\d_?*+<>=:-]{0,6}$/)

const {value} = fc.letrec((tie) => ({
  value: fc.oneof(
    {maxDepth: 4},
    fc.oneof(
      fc.constantFrom(
        null,
        true,
        false,
        Name.of('quote'),
        Name.of('-'),
        Name.of('<pid'),
        Name.of('<error'),
      ),
      fc.bigInt({min: -(2n ** 70n), max: 2n ** 70n}).map(integerOf),
      fc.integer(),
      anyText,
      anyText.map((message) => new Error(message)),
      word.map((name) => new Keyword(name)),
      word.filter((name) => !['nil', 'true', 'false'].includes(name)).map(Name.of),
      fc.nat().map((id) => new Pid(id)),
      fc.nat().map((number) => new Ref(number)),
    ),
    fc.array(tie('value'), {maxLength: 4}).map(List.of),
  ),
}))

test('reading what was printed gives the same value', () => {
  fc.assert(
    fc.property(value, (original) => {
      const forms = readAll(print(original))
      expect(forms).toHaveLength(1)
      expect(isEqual(forms[0].form, original)).toBe(true)
    }),
    SEEDED,
  )
})

test('any text is read, or refused with a line and a column', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      try {
        expect(readAll(text)).toBeInstanceOf(Array)
      } catch (error) {
        expect(error).toBeInstanceOf(ReadError)
        expect(error.message).toMatch(/line \d+, column \d+/)
      }
    }),
    SEEDED,
  )
})

test('an entry is unfinished only if more text could make it whole', () => {
  expect(['(a', '"a', "'", '(a # )', '"a\\'].filter((text) => !isUnfinished(text))).toEqual([])
  expect(['(a)', 'a)', '', '(1.5'].filter(isUnfinished)).toEqual([])
})
