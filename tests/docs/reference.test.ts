// docs/reference.md is made here, from the entries of the built-ins. `npm run docs` rewrites it.
import {describe, expect, test} from 'vitest'
import {programOf} from '../../src/ide/docs/entry-program'
import {reference, referenceNotes} from '../../src/library/reference'
import {check, run, show} from '../support/engine'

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

// These are the programs that the DOCS tab opens.
describe('the example of', () => {
  test.for(Object.values(reference).flat())('$usage works', async (entry) => {
    const program = programOf(entry)
    expect(program).toContain(entry.example)
    const {verdict, warnings, total, preview, events} = await check(program)
    expect({verdict, warnings}).toEqual({verdict: 'passed', warnings: []})
    const {hasRun, hasDisplay} = events.find(({type}) => type === 'loaded')

    if (hasRun) {
      const game = run(program).pass(0.1)
      const {display, prompt, form, menu} = game.frame
      expect([...game.log, ...display, prompt ?? form ?? menu ?? []].flat()).not.toEqual([])
      expect(game.press(' ').enter('north').pass(60).frame.problem).toBeUndefined()
    } else if (hasDisplay) {
      expect(preview.problem).toBeUndefined()
      expect(preview.lines).not.toEqual([])
    } else {
      expect(total).toBe(1)
    }
    // Compared as literals too, so that `equals` is not the judge of its own example.
    if (entry.gives) expect(await show(`[${entry.example}]`)).toBe(await show(`[${entry.gives}]`))
  })
})
