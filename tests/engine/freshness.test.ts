import fc from 'fast-check'
import {expect, test} from 'vitest'
import {check, typist} from '../support/engine'

// Parts in which order, load time and captured functions matter.
const TOP_LEVEL = [
  'let counter = 1',
  'const table = [1, 2].map((n) => double(n))',
  'const captured = double',
  'const seen = []',
  'function memo(f) {\n  const cache = new Map()\n  return (n) => cache.get(n) ?? cache.set(n, f(n)).get(n)\n}',
  'class Box { static made = 0; id = ++Box.made }',
  'free = base + 1',
  'console.log(typeof seen)',
]

const MEMBERS = [
  'base: 2',
  'area: base * double(base)',
  'double(n) {\n    return n * 2\n  }',
  'double: (n) => n + n + 1',
  'next: () => ++counter',
  'cached: memo((n) => double(n) + counter)',
  'label: (n) => `n is\n${n}` /* a note */',
  'getStateType: () => isNumber',
  'reducer: (state) => state + double(1)',
  '*run() {\n    yield log(yield perform())\n  }',
  'displayText: () => [next(), area]',
  "'test first'() { assert(next(), is, 2) }",
  "'test second'() {\n    assert(next(), is, 3)\n  }",
  "'test table'() { assert(table, equals, [2, 4]) }",
  "'test captured'() { assert(captured(2), is, 4) }",
  "'test cached'() { assert(cached(1), is, 3) }",
  "'test seen'() { seen.push(1); console.log(seen, label(free)) }",
  "'test stub'() { double = () => 0; double.used = true }",
  "'test box'() { assert(new Box().id, is, 1) }",
  "'test run'() { simulate(run).assertLog(is, '2') }",
  "'test dice'() { assert(Math.random(), is, area) }",
]

const NEEDED = /^(let|function|base|double\()/

const some = (parts) =>
  fc
    .shuffledSubarray(parts, {minLength: parts.length >> 1})
    .map((chosen) => [...new Set([...parts.filter((part) => NEEDED.test(part)), ...chosen])])

const program = fc.tuple(some(TOP_LEVEL), some(MEMBERS), fc.nat(12)).map(([top, members, cut]) => {
  const block = (part) => `define({\n${part.map((member) => `  ${member},\n`).join('')}})\n`
  return `${top.join(';\n')};\n${block(members.slice(0, cut))}${block(members.slice(cut))}`
})

/** Each replaces the nth match of a pattern. */
const EDITS = [
  [/\d/g, '7'],
  [/\d/g, '2'],
  [/\n/g, '\n\n'],
  [/\n/g, '\n// '],
  [/\n/g, '/*\n'],
  [/\n/g, '*/\n'],
  [/[ \n]/g, '`'],
  [/[ \n]/g, "'"],
  [/\}/g, ''],
  [/,\n/g, '},\n'],
  [/,\n/g, '\n'],
  [/^.*\n/gm, ''],
  [/double|next|counter|base/g, 'area'],
  ...MEMBERS.slice(0, 6).map((member) => [/(?<=,\n)/g, `  ${member},\n`]),
]

function apply(text, [pattern, replacement], nth) {
  const matches = [...text.matchAll(pattern)]
  const match = matches[nth % matches.length]
  if (!match) return text
  return text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length)
}

const outcome = (report) => ({...report, events: undefined})

test('after any edits, the report equals that of a fresh load of the same text', async () => {
  const edit = fc.record({change: fc.constantFrom(...EDITS), nth: fc.nat(500), undo: fc.boolean()})
  const verdicts = new Set()
  await fc.assert(
    fc.asyncProperty(
      program,
      fc.array(edit, {minLength: 8, maxLength: 12}),
      async (start, edits) => {
        const type = typist()
        let text = start
        await type(text)
        for (const {change, nth, undo} of edits) {
          const next = apply(text, change, nth)
          const report = await type(next)
          expect(outcome(report)).toEqual(outcome(await check(next)))
          verdicts.add(report.verdict)
          // Broken text is sometimes kept, so that a later edit can close what an earlier one opened.
          if (report.verdict !== 'broken' || !undo) text = next
          if (report.verdict === 'broken' && nth % 3 === 0) text = start
        }
      },
    ),
    {seed: 1, numRuns: 40},
  )
  expect([...verdicts]).toEqual(expect.arrayContaining(['failed', 'broken']))
})
