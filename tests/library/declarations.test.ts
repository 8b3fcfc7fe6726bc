// The real TypeScript judges verse.d.ts, in a project that is set up as the manual says.
import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join, resolve} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {gallery} from '../../src/examples/gallery'
import {programOf} from '../../src/ide/docs/entry-program'
import {reference} from '../../src/library/reference'
import {COLOR_NAMES} from '../../src/runtime/colors'
import {AWAITABLE_EVENTS, NAMED_KEYS} from '../../src/runtime/events'

const manual = readFileSync('docs/editors.md', 'utf8')
const blockOf = (language) => manual.split(`\`\`\`${language}\n`)[1].split('```')[0]
const entries = Object.values(reference).flat()

const scratch = mkdtempSync(join(tmpdir(), 'verse-types-'))
afterAll(() => rmSync(scratch, {recursive: true}))

/** The complaints of `tsc` about a folder with these files and Verse installed in it. */
function complaintsAbout(files, ...flags) {
  const cwd = mkdtempSync(join(scratch, 'project-'))
  for (const [name, text] of Object.entries({'jsconfig.json': blockOf('json'), ...files})) {
    mkdirSync(dirname(join(cwd, name)), {recursive: true})
    writeFileSync(join(cwd, name), text)
  }
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(resolve('.'), join(cwd, 'node_modules/verse-ide'), 'junction')
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '-p', 'jsconfig.json', ...flags]
  const {stdout, stderr} = spawnSync(process.execPath, tsc, {cwd, encoding: 'utf8'})
  return (stdout + stderr).split('\n').filter((line) => /^\S/.test(line))
}

const STRICTLY = ['--strict', '--skipLibCheck', 'false']

test("every entry's example checks, and what it gives fits its type", () => {
  const programs = entries.map((entry, index) => [`${index}.js`, programOf(entry)])
  const results = entries.filter(({gives}) => gives).map((e) => `fits(${e.example}, ${e.gives})`)
  const files = {
    ...Object.fromEntries(programs),
    'manual.js': blockOf('js'),
    'names.d.ts': `${blockOf('ts')}declare var displayText, double, cellar, echo, pupil`,
    'results.ts': ['declare function fits<T>(a: T, b: NoInfer<T>): void', ...results].join('\n'),
  }
  expect(complaintsAbout(files, '--skipLibCheck', 'false')).toEqual([])
})

test("the declarations find no fault in the gallery's programs", () => {
  const files = gallery.flatMap(({folder, files}) =>
    files.map(({name, text}) => [`${folder}/${name}`, text]),
  )
  const complaints = complaintsAbout(Object.fromEntries(files))
  // With no declarations, each built-in is an unknown name that can be used in any way.
  const anyway = complaintsAbout(Object.fromEntries(files), '--types', 'null')
  const placeOf = (line) => line.split(':')[0]
  expect(anyway.length).toBeGreaterThan(complaints.length)
  expect(complaints.filter((line) => !anyway.map(placeOf).includes(placeOf(line)))).toEqual([])
})

test('a wrong call is refused, each on its line', () => {
  const wrong = [
    "wait('2')",
    'wait()',
    "waitForEvent('keydown')",
    'retry(() => 1)',
    "startDisplay(['a line'])",
    "startsWith('a')(1)",
    "replace('a')('b')(3)",
    "replace('a')('b', 'banana').toFixed()",
    'range(5).length.map(String)',
    'reverse(12)',
    "firstOf(['a']).toFixed()",
    "assert(1, 'is', 1)",
    "satisfies({x: 'number'}, {})",
    'circle(1, 2)',
    "circle(1, 2, 3, {colour: 'red'})",
    'picture({width: 1, height: 1})',
    "picture({width: 1, height: 1, description: ''}, 'Hello')",
    "barChart(['1'])",
    "form({Name: 'Ada'})",
    'numberInput(1, (n) => n.trim())',
    "choose('Which?', [{name: 'Oak'}], {label: (tree) => tree.title})",
    "action('x')(1).y",
    "simulate(function* () {}).receive('y')",
    "simulate(function* () {}).type('y').asertLog(is, '')",
    'simulate(function* () {}, {sead: 1})',
    'define({run() {}})',
    'document.title',
    'setTimeout(() => {})',
  ]
  const complaints = complaintsAbout({'main.js': wrong.join('\n')})
  const refused = complaints.map((line) => wrong[/^main\.js\((\d+)/.exec(line)?.[1] - 1] ?? line)
  expect(refused).toEqual(wrong)
})

test.for(['ES2023', 'ES2023,DOM'])('strict TypeScript gets exact types with %s', (lib) => {
  const main = `
    const words: string[] = ['ash', 'elm'].filter(startsWith('a')).map(replace('a', 'o'))
    const numbers: number[] = [1, 'two'].filter(isNumber)
    const backwards: [string, number[]] = [reverse('ab'), reverse([1, 2])]
    const prices: {tea: string} = mapObject((price) => price.toFixed(2), {tea: 2})
    const asking: import('verse-ide').Effect<{Age: number} | undefined> = form({Age: numberInput()})
    const events = [${AWAITABLE_EVENTS.map((type) => `waitForEvent('${type}')`)}]
    console.log(performance.now(), new TextDecoder().decode(new TextEncoder().encode(btoa('a'))))
    define({getStateType: () => ({at: isArrayOf({x: or(isNumber, not(isEmpty))})})})`
  const clashes = lib.includes('DOM')
    ? Array(2).fill(expect.stringContaining("identifier 'self'"))
    : []
  expect(complaintsAbout({'main.ts': main}, ...STRICTLY, '--lib', lib)).toEqual(clashes)
})

test('every named colour and key is offered', () => {
  const offered = readFileSync('verse.d.ts', 'utf8').match(/(?<=')\w+(?=')/g)
  expect(offered).toEqual(expect.arrayContaining([...COLOR_NAMES, ...NAMED_KEYS]))
})
