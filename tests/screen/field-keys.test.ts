import {expect, test} from 'vitest'
import {isPlainWord, keysBetween} from '../../src/screen/field-keys'

test.each([
  ['a letter', '', 'a', ['a']],
  ['the next letter of a word', 'ca', 'cat', ['t']],
  ['the end of a word that changes nothing', 'cat', 'cat', []],
  ['Space after a word', 'cat', 'cat ', [' ']],
  ['Enter', '', '\n', ['Enter']],
  ['Backspace inside a word', 'cat', 'ca', ['Backspace']],
  ['an emoji of several code points', '', '👍🏽!', ['👍🏽', '!']],
  ['an automatic correction', 'teh', 'the', []],
  ['an automatic correction with its Space', 'im', "I'm ", [' ']],
  ['letters that became other characters', 'ni', '你好', ['你', '好']],
])('the keys of %s', (_, before, after, keys) => {
  expect(keysBetween(before, after)).toEqual(keys)
})

test('only a word whose letters are keys is plain', () => {
  const texts = ['cat', 'été', 'кот', "it's", '´', 'にほ', '한', 'ｋ']
  expect(texts.filter(isPlainWord)).toEqual(['cat', 'été', 'кот', "it's"])
})
