import {deflateRawSync, gzipSync} from 'node:zlib'
import {strToU8, zipSync} from 'fflate'
import {expect, test} from 'vitest'
import {readImport} from '../../../src/storage/transfer/import'
import {fixture, GREETER, refusalOf} from './support'

const TEXT = "// “Café” costs 3 €\ndefine({name: 'Œuvre'})\n"
const WINDOWS_1252 = "// \x93Caf\xe9\x94 costs 3 \x80\ndefine({name: '\x8cuvre'})\n"

const read = (name, bytes) => readImport(new File([bytes], name))
const refusal = (name, bytes) => refusalOf(() => read(name, bytes))
const zip = (texts, options?) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)])),
      options,
    ),
  )
const namesIn = async (bytes) => (await read('a.zip', bytes)).source.files.map(({name}) => name)

/** A zip whose one entry says that it is `packed`, deflated from `size` bytes. */
function zipClaiming(size, packed) {
  const bytes = Buffer.from(zipSync({'a.js': packed}, {level: 0}))
  const entry = bytes.lastIndexOf('PK\x01\x02')
  bytes.writeUInt16LE(8, entry + 10)
  bytes.writeUInt32LE(size, entry + 24)
  return bytes
}

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(WINDOWS_1252, 'latin1')],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('%s gives the same text, alone, in a zip and in a backup', async (_, bytes) => {
  const file = {name: 'a.js', text: TEXT}
  expect(await read('a.js', bytes)).toEqual({kind: 'file', file})
  expect((await read('a.zip', zipSync({'a.js': bytes}))).source.files).toEqual([file])
  expect(await read('a.JSON', bytes)).toEqual({kind: 'backup', text: TEXT})
})

test.each([
  ['GAME.JS', 'GAME.js'],
  ['game.mjs', 'game.js'],
  ['game.ts', 'game.ts'],
  ['GAME.TS.txt', 'GAME.ts'],
  ['game.js.txt', 'game.js'],
  ['what?.txt', 'what-.js'],
  ['.js', 'main.js'],
  [`${'a'.repeat(250)}.js`, `${'a'.repeat(190)}.js`],
])('the file %s is named %s', async (given, name) => {
  expect((await read(given, '')).file).toEqual({name, text: ''})
})

test.each([
  ['a.js', gzipSync(TEXT), 'a.js is a binary file'],
  ['a.js', Buffer.from([0x89, 0x50, 0, 0, 0, 1, 2, 3]), 'binary'],
  ['a.js', Buffer.from([0xff, 1, 2, 3, 4, 5]), 'binary'],
  ['a.js', Buffer.from(`\ufeff${TEXT}`, 'utf16le').subarray(0, -1), 'cut off'],
  ['a.js', Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])]), 'line 3'],
  ['a.js', 'x'.repeat(5_000_001), '5 MB'],
  ['a.png', TEXT, 'cannot import a.png'],
  ['a.html', '<p>Hello</p>', 'not an app'],
  ['a.html', fixture('app-1.html').subarray(0, 200), 'cut off'],
  ['a.html', String(fixture('app-1.html')).replace('"version":1', '"version":2'), 'newer Verse'],
  ['a.zip', TEXT, 'not a zip'],
  ['a.zip', zip({'a.js': TEXT}).subarray(0, -5), 'cut off'],
  ['a.zip', zip({'notes.txt': TEXT}), 'no .js, .ts or .ll file'],
  ['a.zip', zip({'a.js': '\0\0\0\0'}), 'a.js in a.zip is a binary file'],
  ['a.zip', zip({'a.js': TEXT}, {level: 0}).fill('x', 40, 41), 'damaged'],
  ['a.zip', zip({'a.js': 'x'.repeat(3e6), 'b.js': 'x'.repeat(3e6)}), '5 MB'],
  [
    'a.zip',
    zip(Object.fromEntries(Array.from({length: 1001}, (_, n) => [`${n}.js`, '']))),
    '1,000',
  ],
])('a bad %s is refused with the reason (%#)', async (name, bytes, reason) => {
  expect(await refusal(name, bytes)).toContain(reason)
})

test('an app of version 1 opens', async () => {
  expect(await read('A.HTML', fixture('app-1.html'))).toEqual({kind: 'project', source: GREETER})
})

test("a zip loses its top folder, macOS's extras and all that is not code", async () => {
  const bytes = zip({
    'Game/': '',
    'Game/Z.JS': '',
    'Game/.DS_Store': '\0',
    'Game/._Z.JS': '\0',
    'Game/README.txt': '',
    'Game/lib/cafe\u0301.js': '',
    '__MACOSX/Game/lib/._a.js': '\0',
  })
  expect(await namesIn(bytes)).toEqual(['Z.js', 'lib/café.js'])
  expect((await read('My game.ZIP', bytes)).source.name).toBe('My game')
})

test('paths in a zip are made valid and distinct', async () => {
  const bytes = zip({'../a.js': '', 'A.mjs': '', 'lib\\b.js': '', 'a.ts': '', 'a.d.ts': ''})
  expect(await namesIn(bytes)).toEqual(['a.js', 'A-2.js', 'lib/b.js', 'a.ts'])
})

test('a zip that lies about its size is refused quickly', async () => {
  const bomb = zipClaiming(10, deflateRawSync(Buffer.alloc(300_000_000)))
  const junk = zipClaiming(1, Buffer.concat([deflateRawSync('x'), Buffer.alloc(10_000_000)]))
  const started = performance.now()
  expect(await refusal('a.zip', bomb)).toContain('5 MB')
  expect(await refusal('a.zip', junk)).toContain('damaged')
  expect(await refusal('a.zip', zipClaiming(3, deflateRawSync(TEXT)))).toContain('damaged')
  expect(performance.now() - started).toBeLessThan(1500)
})
