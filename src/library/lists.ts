import {builtin, kind, misuse, type Builtin, type Entry} from '../runtime/builtin'
import {charactersOf} from '../runtime/characters'
import {LIMITS, withCommas} from '../runtime/limits'
import {isFunction} from '../runtime/values'
import {curried, dataLast} from './data-last'
import {aCountable, aSequence, type Collection, type Sequence} from './kinds'

const aBound = kind<number>('two finite numbers', Number.isFinite)

const ONE_ITEM = '<S extends Sequence>(textOrArray: S): S[number] | undefined'

const rangeEntry: Entry = {
  usage: 'range(first, last)',
  signature: curried(['first: number', 'last: number'], 'number[]'),
  summary: 'The numbers from `first` to `last`, both included. It is empty if `last < first`.',
  example: 'range(3, 6)',
  gives: '[3, 4, 5, 6]',
}

const range = dataLast(rangeEntry, [aBound, aBound], (first, last) => {
  const length = Math.max(0, Math.floor(last - first) + 1)
  if (length > LIMITS.rangeLength) {
    const limit = withCommas(LIMITS.rangeLength)
    throw misuse(rangeEntry, `makes at most ${limit} numbers, but was asked for ${length}`)
  }
  const numbers: number[] = []
  for (let index = 0; index < length; index++) numbers.push(first + index)
  return numbers
})

/** `range(5)` is a function of the last number, but whoever loops over it meant something else. */
function refuseLoop(): never {
  throw misuse(rangeEntry, 'needs a first and a last number')
}

export const lists: Builtin[] = [
  builtin(rangeEntry, (...args) => {
    const result = range.value(...args)
    return isFunction(result) ? Object.assign(result, {[Symbol.iterator]: refuseLoop}) : result
  }),
  dataLast(
    {
      usage: 'firstOf(textOrArray)',
      signature: ONE_ITEM,
      summary: 'The first item or character, or `undefined` if there is none.',
      example: "firstOf(['ace', 'king'])",
      gives: "'ace'",
    },
    [aSequence],
    (items) => itemsOf(items)[0],
  ),
  dataLast(
    {
      usage: 'restOf(textOrArray)',
      signature: '<S extends Sequence>(textOrArray: S): Like<S>',
      summary: 'All but the first item or character.',
      example: 'restOf([1, 2, 3])',
      gives: '[2, 3]',
    },
    [aSequence],
    (items) => (typeof items === 'string' ? charactersOf(items).slice(1).join('') : items.slice(1)),
  ),
  dataLast(
    {
      usage: 'lastOf(textOrArray)',
      signature: ONE_ITEM,
      summary: 'The last item or character, or `undefined` if there is none.',
      example: "lastOf('moon')",
      gives: "'n'",
    },
    [aSequence],
    (items) => itemsOf(items).at(-1),
  ),
  dataLast(
    {
      usage: 'count(collection)',
      signature: '(collection: Collection): number',
      summary:
        'How many items an array, `Map` or `Set` has, characters a text has, or keys an object has.',
      example: "count(['ace', 'king'])",
      gives: '2',
    },
    [aCountable],
    sizeOf,
  ),
]

export function sizeOf(collection: Collection): number {
  if (typeof collection === 'string' || Array.isArray(collection)) return itemsOf(collection).length
  if (collection instanceof Map || collection instanceof Set) return collection.size
  return Object.keys(collection).length
}

function itemsOf(sequence: Sequence): unknown[] {
  return typeof sequence === 'string' ? charactersOf(sequence) : sequence
}
