// docs/lyric-reference.md is made here, from the entries of the built-ins. `npm run docs` rewrites it.
import {describe, expect, test} from 'vitest'
import {pageNamed} from '../../src/ide/docs/manual'
import {reference} from '../../src/lyric/reference'
import {check, run} from '../support/engine'
import {referenceSection} from './support'

const INTRODUCTION = `# Lyric reference

<!-- Generated from the entries in src/lyric/. Edit those, then: npm run docs -->

Every form and function of [Lyric](lyric.md). \`(help map)\` gives the same text, and \`(ls_env)\` the names.
In a call, \`[X]\` can be left out, and \`X…\` stands for any number. The list comes first and the function
last, unlike in [JavaScript's functions](reference.md).
`

const OUTSIDE = 'Outside the runtime'
const NOTES = {
  [OUTSIDE]:
    'These work only in a runtime that [the command](daemon.md#programs-urls-and-files) has started with `--allow-exec`. Anywhere else they are errors that say so.',
}

test('the Lyric reference is up to date', async () => {
  const sections = Object.entries(reference).map(([heading, builtins]) =>
    referenceSection(
      heading,
      builtins.map(({entry}) => entry),
      NOTES[heading],
    ),
  )
  await expect([INTRODUCTION, ...sections].join('\n')).toMatchFileSnapshot(
    '../../docs/lyric-reference.md',
  )
})

// These are the programs that the DOCS tab opens.
describe('the example of', () => {
  test.for(Object.values(reference).flat())('$name works', async (builtin) => {
    const {name, entry} = builtin
    const {sections} = pageNamed('lyric-reference')
    const {files} = sections.find((section) => section.entry?.name === name).entry
    const texts = Object.fromEntries(files.map((file) => [file.name, file.text]))
    expect(texts['main.ll']).toContain(entry.example)
    if (name === 'deftest')
      return expect(await check(texts)).toMatchObject({verdict: 'passed', total: 1})

    const game = run(texts).pass(86_400)
    if (game.frame.prompt) game.enter('Ada')
    if (game.frame.menu) game.press('Enter')
    const {problem} = game.frame
    if (reference[OUTSIDE].includes(builtin)) return expect(problem.message).toContain('outside')
    expect([problem, game.log.at(-1)]).toEqual([undefined, entry.gives ?? expect.any(String)])
  })
})
