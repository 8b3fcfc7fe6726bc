import {charactersOf, LIMITS, VerseError, withCommas} from '../../runtime/for-languages'
import {apply} from '../calls'
import type {Machine, Resume} from '../machine'
import {isEqual, isTrue, List, valueByKey, type Builtin, type Entry, type Value} from '../values'
import {
  aCount,
  aFunction,
  aList,
  aName,
  anything,
  aSequence,
  builtin,
  laborious,
  misuse,
  optional,
} from './define'

const objectEntry: Entry = {
  usage: '(object PAIR…)',
  summary: 'Makes a list of keywords and values that JavaScript gets as an object.',
  example: '(object :x 1 :y 2)',
  gives: '(:x 1 :y 2)',
}

export const lists: Builtin[] = [
  builtin<Value[]>(
    {
      usage: '(list ITEM…)',
      summary:
        'Makes a list. One that starts with a keyword needs no `list`, as in `(:ok (+ 1 2))`.',
      example: '(list 1 (+ 1 1))',
      gives: '(1 2)',
    },
    [anything],
    (items) => List.of(items),
  ),
  builtin<Value[]>(objectEntry, [anything], (items) => {
    const list = List.of(items)
    if (items.length % 2 > 0 || !items.every((item, index) => index % 2 > 0 || aName.fits(item))) {
      throw misuse(objectEntry, 'a keyword before each value', list)
    }
    list.isObject = true
    return list
  }),
  builtin(
    {
      usage: '(get LIST KEY)',
      summary:
        'With an integer, gives the item at that place, from 0, or from -1 at the end. With any other key, gives the item after it; in a list of pairs, only the first of each is a key. Either gives `nil` if there is none.',
      example: "(get '(:x 1 :y 2) :y)",
      gives: '2',
    },
    [aList, anything],
    ([list, key], machine) => {
      if (typeof key === 'number') return list.at(key < 0 ? list.length + key : key) ?? null
      machine.charge(list.length)
      return valueByKey(list, key)
    },
  ),
  builtin(
    {
      usage: '(len LIST)',
      summary: 'Counts the items of a list, or the characters of a string.',
      example: '(len "café")',
      gives: '4',
    },
    [aSequence],
    ([whole], machine) => {
      if (whole instanceof List) return whole.length
      machine.charge(whole.length)
      return charactersOf(whole).length
    },
  ),
  builtin(
    {
      usage: '(empty? LIST)',
      summary: 'Whether a list or a string has nothing in it. `nil` is empty too.',
      example: "(empty? '())",
      gives: 'true',
    },
    [anything],
    ([whole]) => whole === null || whole === '' || (whole instanceof List && whole.length === 0),
  ),
  laborious(
    {
      usage: '(contains? LIST X)',
      summary: 'Whether a list has this item, or a string this part.',
      example: "(contains? '(1 2) 2)",
      gives: 'true',
    },
    [aSequence, anything],
    ([whole, part]) =>
      whole instanceof List
        ? whole.slice().some((item) => isEqual(item, part))
        : typeof part === 'string' && whole.includes(part),
  ),
  builtin(
    {
      usage: '(push LIST X)',
      summary: 'Gives a new list with this item at its end. No list ever changes.',
      example: "(push '(1 2) 3)",
      gives: '(1 2 3)',
    },
    [aList, anything],
    ([list, item], machine) => {
      if (!list.hasRoom) machine.charge(list.length)
      return withinLimit(list.length + 1) && list.push(item)
    },
  ),
  laborious<List[]>(
    {
      usage: '(concat LIST…)',
      summary: 'Joins lists into one.',
      example: "(concat '(1) '(2 3))",
      gives: '(1 2 3)',
    },
    [aList],
    (parts) =>
      withinLimit(parts.reduce((sum, {length}) => sum + length, 0)) &&
      List.of(parts.flatMap((part) => part.slice())),
  ),
  laborious(
    {
      usage: '(slice LIST FROM [TO])',
      summary: 'Gives the part of a list or a string from one place up to another.',
      example: "(slice '(a b c) 1)",
      gives: '(b c)',
    },
    [aSequence, aCount, optional(aCount)],
    ([whole, from, to]) =>
      whole instanceof List
        ? List.of(whole.slice().slice(from, to))
        : charactersOf(whole).slice(from, to).join(''),
  ),
  laborious(
    {
      usage: '(range FIRST LAST)',
      summary: 'Lists the integers from the first to the last, with both.',
      example: '(range 1 3)',
      gives: '(1 2 3)',
    },
    [aCount, aCount],
    ([first, last]) =>
      withinLimit(last - first + 1) &&
      List.of(Array.from({length: last - first + 1}, (_, index) => first + index)),
  ),
  walking(
    {
      usage: '(map LIST F)',
      summary: 'Lists what a function gives for each item.',
      example: "(map '(1 2) (fn (n) (* n 10)))",
      gives: '(10 20)',
    },
    (kept, _, result) => kept.push(result),
  ),
  walking(
    {
      usage: '(filter LIST F)',
      summary: 'Lists the items for which a function gives true.',
      example: "(filter '(1 :a 2) keyword?)",
      gives: '(:a)',
    },
    (kept, item, result) => isTrue(result) && kept.push(item),
  ),
  builtin(
    {
      usage: '(reduce LIST START F)',
      summary: 'Calls a function with the result so far and each item.',
      example: "(reduce '(1 2 3) 0 +)",
      gives: '6',
    },
    [aList, anything, aFunction],
    ([list, start, fn], machine) => {
      machine.then(nextOfReduce, machine.at, undefined, 0, List.of([list, fn]))
      return start
    },
  ),
]

const nextOfReduce: Resume = (result, {form, index, subject}, machine) => {
  const [list, fn] = (subject as List).items as [List, Value]
  if (index === list.length) return
  machine.then(nextOfReduce, form, undefined, index + 1, subject)
  apply(fn, [result, list.items[index]!], undefined, machine)
}

/** The calls are steps of the machine, so they can wait, yield and be preempted. */
function walking(
  entry: Entry,
  keep: (kept: Value[], item: Value, result: Value) => unknown,
): Builtin {
  function visit(job: List, index: number, kept: Value[], machine: Machine): void {
    const [list, fn] = job.items as [List, Value]
    if (index === list.length) return machine.give(List.of(kept))
    machine.then(after, machine.at, undefined, index, job, kept)
    apply(fn, [list.items[index]!], undefined, machine)
  }
  const after: Resume = (result, {index, subject, values}, machine) => {
    const job = subject as List
    keep(values!, (job.items[0] as List).items[index]!, result)
    visit(job, index + 1, values!, machine)
  }
  return builtin(entry, [aList, aFunction], ([list, fn], machine) =>
    visit(List.of([list, fn]), 0, [], machine),
  )
}

export function withinLimit(length: number): true {
  if (length <= LIMITS.rangeLength) return true
  throw new VerseError(
    `This list would have more than ${withCommas(LIMITS.rangeLength)} items, which is the limit.`,
  )
}
