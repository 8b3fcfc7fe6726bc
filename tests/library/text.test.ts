import {describe} from 'vitest'
import {testRows} from './support'

describe('uppercase and lowercase take any value as text', () => {
  testRows([
    [`['ash', 'élan'].map(uppercase)`, '["ASH", "ÉLAN"]'],
    ['[true, null, 7].map(uppercase)', '["TRUE", "NULL", "7"]'],
    ['lowercase(NaN)', 'nan'],
  ])
})

describe('reverse keeps characters whole, and copies an array', () => {
  testRows([
    [`reverse('a👩‍🚀🇳🇴b')`, 'b🇳🇴👩‍🚀a'],
    [`reverse('e\\u0301a')`, 'ae\u0301'],
    [`[reverse('')]`, '[""]'],
    ['_([1, 2], (list) => [reverse(list), list])', '[[2, 1], [1, 2]]'],
    ['reverse(12)', 'reverse needs text or an array, but got the number 12.'],
  ])
})

describe('replace puts a literal text in the place of every match', () => {
  testRows([
    [`replace('.', '-', 'a.b.c')`, 'a-b-c'],
    [`replace(/a/i, 'o', 'Alas')`, 'olos'],
    [`replace(/(a)/g, '$1$&', 'aa')`, '$1$&$1$&'],
    [`['a', 'aa'].map(replace('a', 0))`, '["0", "00"]'],
    [`replace('a')('o')('cat')`, 'cot'],
    [`replace('a', null, 'cat')`, 'replace needs text to put in, but got null.'],
  ])
})
