import {charactersOf, VerseError} from '../../runtime/for-languages'
import {print, textOf} from '../printer'
import {readAll} from '../reader'
import {List, type Builtin, type Value} from '../values'
import {anything, aString, laborious} from './define'
import {withinLimit} from './lists'

export const text: Builtin[] = [
  laborious<Value[]>(
    {
      usage: '(str X…)',
      summary: 'Joins strings as they are, and other values as they print.',
      example: '(str "Level " 2)',
      gives: '"Level 2"',
    },
    [anything],
    (parts) => parts.map(textOf).join(''),
  ),
  laborious<Value[]>(
    {
      usage: '(display X…)',
      summary: 'Gives a string of how the values print, with spaces between.',
      example: "(display :at '(1 2))",
      gives: '":at (1 2)"',
    },
    [anything],
    (parts) => parts.map((part) => print(part)).join(' '),
  ),
  laborious<[string, ...Value[]]>(
    {
      usage: '(join SEPARATOR X…)',
      summary: 'Like `str`, with a separator. A list that is alone stands for its items.',
      example: '(join ", " "ash" "elm")',
      gives: '"ash, elm"',
    },
    [aString, anything],
    ([separator, ...parts]) =>
      (parts.length === 1 && parts[0] instanceof List ? parts[0].slice() : parts)
        .map(textOf)
        .join(separator),
  ),
  laborious(
    {
      usage: '(split SEPARATOR TEXT)',
      summary: 'Lists the parts between the separators, or with `""` the characters.',
      example: '(split "-" "a-b")',
      gives: '("a" "b")',
    },
    [aString, aString],
    ([separator, whole]) => {
      const parts = separator === '' ? charactersOf(whole) : whole.split(separator)
      return withinLimit(parts.length) && List.of(parts)
    },
  ),
  laborious<[string, ...Value[]]>(
    {
      usage: '(format TEMPLATE X…)',
      summary: 'Puts a value, as `str` has it, in the place of each `{}`.',
      example: '(format "{} of {}" 1 3)',
      gives: '"1 of 3"',
    },
    [aString, anything],
    ([template, ...values]) => {
      const [first = '', ...rest] = template.split('{}')
      if (rest.length !== values.length) {
        throw new VerseError(
          `format needs a value for each {}. There are ${rest.length}, and it got ${values.length}.`,
        )
      }
      return first + rest.map((after, index) => textOf(values[index]!) + after).join('')
    },
  ),
  laborious(
    {
      usage: '(read TEXT)',
      summary: 'Gives the one form that a string holds, without evaluating it.',
      example: '(read "(+ 1 2)")',
      gives: '(+ 1 2)',
    },
    [aString],
    ([written]) => onlyFormIn(written, 'The string'),
  ),
]

export function onlyFormIn(written: string, subject: string): Value {
  const forms = readAll(written)
  if (forms.length === 1) return forms[0]!.form
  throw new VerseError(`${subject} must hold one form, but holds ${forms.length}.`)
}
