import {gzipSync} from 'node:zlib'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {appFileOf} from '../../../src/player/export'
import {downloadOf, safeFileName} from '../../../src/storage/transfer/download'
import {readImport} from '../../../src/storage/transfer/import'
import {fragmentFor, sourceFromFragment} from '../../../src/storage/transfer/link'
import {appOf, GREETER, projectOf} from './support'

const awkward = fc.constantFrom('</script>', '<!--', '<script id="verse-source">', '\u2028', '\n')
const text = fc
  .array(fc.oneof(awkward, fc.string({unit: 'grapheme'})))
  .map((parts) => parts.join(''))
const fileName = fc.constantFrom('z.js', '1.js', 'lib/a.js', 'lib/é.js', 'B.JS', 'lib/._c.js')
const project = fc.record({
  name: text.map((name) => `A${name}`),
  files: fc.uniqueArray(fc.record({name: fileName, text}), {
    minLength: 2,
    maxLength: 4,
    selector: ({name}) => name,
  }),
})

test('any project comes back from a link, an app and a zip', () =>
  fc.assert(
    fc.asyncProperty(project, async (source) => {
      expect(sourceFromFragment(fragmentFor(source))).toEqual(source)
      expect((await readImport(appFileOf(source, {files: []}, 'id'))).source).toEqual(source)
      expect((await readImport(downloadOf(source))).source.files).toEqual(source.files)
    }),
    {seed: 3, numRuns: 100},
  ))

test("a project of one file downloads as that file, under the project's name", async () => {
  const file = downloadOf(projectOf('// é', 'My game'))
  expect([file.name, await file.text()]).toEqual(['My game.js', '// é'])
  expect(downloadOf(GREETER).name).toBe('Greeter.zip')
})

test.each([
  ['a/b: c?', 'a b c'],
  ['..', 'project'],
  ['CON', 'CON_'],
  ['👋'.repeat(100), '👋'.repeat(60)],
])('the name %s is safe as %s', (name, safe) => expect(safeFileName(name)).toBe(safe))

test('an app is under 100 kB gzipped besides its program', async () => {
  expect(gzipSync(await appOf(projectOf('')).text()).length).toBeLessThan(100_000)
})

test('an app holds no guarded code', async () => {
  expect(await appOf(GREETER).text()).not.toMatch(/"guardedCode":"[^"]/)
})
