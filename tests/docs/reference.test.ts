// docs/reference.md is made here, from the entries of the built-ins. `npm run docs` rewrites it.
import {describe, expect, test} from 'vitest'
import {library} from '../../src/library'
import {defineEntry, reference, referenceNotes} from '../../src/library/reference'
import {check, failureOf, show} from '../support/engine'

const INTRODUCTION = `# Function reference

<!-- Generated from the entries in src/. Edit those, then: npm run docs -->

Every name here is visible in every program. A definition with the same name takes its place in that program.

Data comes last. A function that is given everything but its data returns a function of the data, and surplus
arguments are ignored, so these functions fit into \`map\`, \`filter\` and \`doWith\`. A wrong argument is an error that
shows a right call. In the tables, \`?\` marks an argument that can be left out.

\`\`\`js
define({
  displayText() {
    return ['ash', 'elm', 'alder'].filter(startsWith('a')).map(uppercase)
  },
})
\`\`\`

\`\`\`text screen
["ASH", "ALDER"]
\`\`\`
`

/** Code that has backticks needs a longer run of them around it. */
function code(text) {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((ticks) => ticks.length))
  const fence = '`'.repeat(longest + 1)
  return longest > 0 ? `${fence} ${text} ${fence}` : fence + text + fence
}

/** A bar ends a cell even inside code. */
function row(...cells) {
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
}

function section([heading, entries]) {
  const rows = entries.map(({usage, summary, example, gives}) =>
    row(code(usage), summary, gives ? `${code(example)} gives ${code(gives)}` : code(example)),
  )
  const table = [row('Call', 'What it does', 'Example'), row('---', '---', '---'), ...rows]
  return `${[`## ${heading}`, referenceNotes[heading], table.join('\n')].filter(Boolean).join('\n\n')}\n`
}

test('the reference is up to date', async () => {
  const text = [INTRODUCTION, ...Object.entries(reference).map(section)].join('\n')
  await expect(text).toMatchFileSnapshot('../../docs/reference.md')
})

test('bars and backticks in an entry do not break its row', () => {
  expect(row(code('a || `b`'), 'c')).toBe('| `` a \\|\\| `b` `` | c |')
})

describe('the example of', () => {
  /** What the examples take for granted. */
  const SURROUNDINGS = `
    getStateType() { return {score: isNumber} },
    reducer(state, {amount}) { return {score: state.score + amount} },
    *run() {
      yield startDisplay(({score}) => 'Score: ' + score)
      yield log('done')
      yield wait(Infinity)
    }`

  test.for(Object.values(reference).flat())('$usage works', async (entry) => {
    const {example, gives} = entry
    if (entry === defineEntry) {
      expect((await check(example)).verdict).toBe('passed')
    } else if (library.Effects.includes(entry)) {
      const routine = `function* () { ${example}; yield log('done') }`
      const body = `simulate(${routine}).type(' \\n').wait(60).assertLog(contains, 'done')`
      expect(await failureOf(body, SURROUNDINGS)).toBeUndefined()
    } else if (gives) {
      // Compared as literals, so that `equals` is not the judge of its own example.
      expect(await show(`[${example}]`)).toBe(await show(`[${gives}]`))
    } else {
      expect(await failureOf(example, SURROUNDINGS)).toBeUndefined()
    }
  })
})
