// Every ```js or ```lyric block in README.md and docs/ is a whole Verse program, and is run here.
//
//   ```js             loads, passes its tests, and starts without a crash if it defines `run`
//   ```js red         the same, but at least one of its tests fails
//   ```lyric          the same as ```js, and each form with `# => VALUE` after it gives that value
//   ```js beside      one program with the ```lyric block before it
//   ```text screen    after a program: what `displayText` shows, or else the first display of `run`
//   ```text failure   after a program: the message of its first failure
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {filesOfBlock} from '../../src/ide/docs/block-program'
import {check, run} from '../support/engine'

const ROOT = new URL('../../', import.meta.url)
const FENCED = /^( *)(`{3,})([^`\n]*)\n([^]*?)^ *\2 *$/gm

const pages = ['README.md', ...readdirSync(new URL('docs', ROOT)).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .filter((page) => existsSync(new URL(page, ROOT)))

function examplesIn(page) {
  const markdown = readFileSync(new URL(page, ROOT), 'utf8').replaceAll('\r\n', '\n')
  const examples = []
  let before
  for (const {1: indent, 3: info, 4: body, index} of markdown.matchAll(FENCED)) {
    const place = `${page}:${markdown.slice(0, index).split('\n').length}`
    const text = body.replace(new RegExp(`^${indent}`, 'gm'), '').replace(/\n$/, '')
    const [language, tag] = info.trim().split(/\s+/)
    const block = {lang: info.trim(), text}
    if (language === 'js' || language === 'lyric') {
      const source = Object.fromEntries(
        filesOfBlock(block, before).map((file) => [file.name, file.text]),
      )
      const stated = language === 'lyric' ? text.match(/(?<=# => ).*/g) : null
      examples.push({place, source, stated, isRed: tag === 'red'})
    }
    before = block
    if (language === 'text' && (tag === 'screen' || tag === 'failure')) {
      const example = examples.at(-1)
      if (!example || tag in example) throw new Error(`${place} has no program of its own`)
      example[tag] = text
    }
  }
  return examples
}

for (const {place, source, stated, isRed, screen, failure} of pages.flatMap(examplesIn)) {
  test(`the program at ${place} does what the page says`, async () => {
    const {problem, stateProblem, results, preview, events} = await check(source)
    expect(problem ?? stateProblem ?? preview.problem).toBeUndefined()

    const failures = results.flatMap((result) => result.problem?.message ?? [])
    if (isRed) expect(failures).not.toEqual([])
    else expect(failures).toEqual([])
    if (failure !== undefined) expect(failures[0]).toBe(failure)

    const {hasRun, hasDisplay} = events.find(({type}) => type === 'loaded')
    const game = hasRun ? run(source) : undefined
    if (game?.frame.phase === 'title') game.press(' ')
    expect(game?.frame.problem).toBeUndefined()
    if (stated) expect(game.log).toEqual(stated)

    const lines = hasDisplay ? preview.lines : game?.frame.display
    if (screen !== undefined) expect(lines?.join('\n')).toBe(screen)
  })
}
