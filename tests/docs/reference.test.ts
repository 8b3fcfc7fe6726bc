// docs/reference.md is made here, from the entries of the built-ins. `npm run docs` rewrites it.
import {describe, expect, test} from 'vitest'
import {programOf} from '../../src/ide/docs/entry-program'
import {reference, referenceNotes} from '../../src/library/reference'
import {check, run, show} from '../support/engine'
import {code, referenceSection, row} from './support'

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

test('the reference is up to date', async () => {
  const sections = Object.entries(reference).map(([heading, entries]) =>
    referenceSection(heading, entries, referenceNotes[heading]),
  )
  await expect([INTRODUCTION, ...sections].join('\n')).toMatchFileSnapshot(
    '../../docs/reference.md',
  )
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
