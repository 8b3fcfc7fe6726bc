import {statSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {gallery} from '../../src/examples/gallery'
import {check, run} from '../support/engine'

describe.each(gallery)('$folder', ({folder, name, summary, files, picture}) => {
  const texts = Object.fromEntries(files.map((file) => [file.name, file.text]))

  test('has a title, a sentence and a small picture', () => {
    expect(files[0].name).toBe('main.js')
    expect(files[0].text).toContain(`// ${name}: `)
    expect(summary).toMatch(/^[A-Z].{10,90}[.!?]$/)
    expect(picture).toBeDefined()
    const path = new URL(`../../src/examples/${folder}/picture.png`, import.meta.url)
    expect(statSync(path).size).toBeLessThan(25 * 1024)
  })

  test('passes its own tests, with no warnings', async () => {
    const {problem, stateProblem, results, warnings, total} = await check(texts)
    expect(problem ?? stateProblem).toBeUndefined()
    expect(results).toEqual([])
    expect(warnings).toEqual([])
    expect(total).toBeGreaterThan(2)
  })

  test('starts on RUN, and shows something', () => {
    const {frame, log} = run(texts).pass(1)
    expect(frame.problem).toBeUndefined()
    expect(frame.phase).toBe('running')
    expect(frame.menu ?? frame.form ?? frame.display[0] ?? log[0]).toBeDefined()
  })
})
