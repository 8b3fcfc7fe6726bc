import {anything, aText, kind, type Builtin} from '../runtime/builtin'
import {charactersOf} from '../runtime/characters'
import {asText} from '../runtime/format'
import {curried, dataLast} from './data-last'
import {aSequence} from './kinds'

const aPattern = kind<string | RegExp>(
  'text or a regular expression to look for',
  (value) => typeof value === 'string' || value instanceof RegExp,
)

const aReplacement = kind<string | number>(
  'text to put in',
  (value) => typeof value === 'string' || typeof value === 'number',
)

export const text: Builtin[] = [
  dataLast(
    {
      usage: 'uppercase(value)',
      signature: '(value: unknown): string',
      summary: 'Any value as text in capitals.',
      example: "uppercase('straße')",
      gives: "'STRASSE'",
    },
    [anything],
    (value) => asText(value).toUpperCase(),
  ),
  dataLast(
    {
      usage: 'lowercase(value)',
      signature: '(value: unknown): string',
      summary: 'Any value as text in small letters.',
      example: "lowercase('Quiet, PLEASE')",
      gives: "'quiet, please'",
    },
    [anything],
    (value) => asText(value).toLowerCase(),
  ),
  dataLast(
    {
      usage: 'reverse(textOrArray)',
      signature: '<S extends Sequence>(textOrArray: S): Like<S>',
      summary: 'A copy in the opposite order. Emoji and accented letters stay whole.',
      example: "reverse('stressed')",
      gives: "'desserts'",
    },
    [aSequence],
    (items) =>
      typeof items === 'string' ? charactersOf(items).toReversed().join('') : items.toReversed(),
  ),
  dataLast(
    {
      usage: 'replace(pattern, replacement, text)',
      signature: curried(
        ['pattern: string | RegExp', 'replacement: string | number', 'text: string'],
        'string',
      ),
      summary:
        'Replaces every match of a text or a regular expression. `$` has no special meaning in the replacement.',
      example: "replace('a', 'o', 'banana')",
      gives: "'bonono'",
    },
    [aPattern, aReplacement, aText],
    (pattern, replacement, whole) => whole.replaceAll(everywhere(pattern), () => `${replacement}`),
  ),
]

function everywhere(pattern: string | RegExp): string | RegExp {
  return typeof pattern === 'string'
    ? pattern
    : new RegExp(pattern, `${pattern.flags.replace('g', '')}g`)
}
