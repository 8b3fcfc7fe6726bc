import {deflateRawSync} from 'node:zlib'
import {expect, test} from 'vitest'
import {crc32} from '../../../src/storage/transfer/checksum'
import {fragmentFor, sourceFromFragment} from '../../../src/storage/transfer/link'
import {fixture, GREETER, projectOf, refusalOf} from './support'

const LINK = fragmentFor(GREETER)
const refusal = (hash) => refusalOf(() => sourceFromFragment(hash))

/** A link with a true checksum, as the manual describes it. */
function linkTo(content) {
  const payload = deflateRawSync(content).toString('base64url')
  return `#share=1.${payload}.${crc32(Buffer.from(payload)).toString(16).padStart(8, '0')}`
}

test('a link of version 1 opens', () => {
  expect(sourceFromFragment(String(fixture('link-1.txt')))).toEqual(GREETER)
})

test('a link needs no escapes, and ends in a letter or digit', () => {
  expect(LINK).toMatch(/^#share=1\.[\w-]+\.[\da-f]{8}$/)
})

test.each([`${LINK}).`, `${LINK.slice(0, 40)}%0D%0A${LINK.slice(40)}`])(
  'punctuation and line wraps do no harm',
  (hash) => expect(sourceFromFragment(hash)).toEqual(GREETER),
)

test('a link that is cut off at any length says so', async () => {
  for (let length = 1; length < LINK.length; length++) {
    expect(await refusal(LINK.slice(0, length))).toContain('cut off')
  }
})

test('a change to any character is noticed', async () => {
  for (let at = '#share=1'.length; at < LINK.length; at++) {
    const hash = LINK.slice(0, at) + (LINK[at] === 'a' ? 'b' : 'a') + LINK.slice(at + 1)
    expect(await refusal(hash)).toContain('damaged')
  }
})

test('a link from a newer Verse says so', async () => {
  expect(await refusal('#share=2.anything')).toContain('newer Verse')
})

test.each([
  ['no header', 'text', 'damaged'],
  ['no files', '["a"]\n', 'holds no project'],
  ['a wrong length', '["a",["a.js",9]]\nx', 'damaged'],
  ['a path that climbs', '["a",["../a.js",0]]\n', 'folder'],
  ['one name twice', '["a",["a.js",0],["A.js",0]]\n', 'already a file'],
])('a link with %s is refused', async (_, content, reason) => {
  expect(await refusal(linkTo(content))).toContain(reason)
})

test('a project of 5 MB can be shared, and a larger one cannot', async () => {
  const largest = projectOf('\n'.repeat(5_000_000))
  expect(sourceFromFragment(fragmentFor(largest))).toEqual(largest)
  expect(await refusalOf(() => fragmentFor(projectOf('é'.repeat(2_500_001))))).toContain('5 MB')
})

test('a bomb is refused without being unpacked', async () => {
  const bomb = linkTo(Buffer.alloc(300_000_000))
  const started = performance.now()
  expect(await refusal(bomb)).toContain('5 MB')
  expect(performance.now() - started).toBeLessThan(1000)
})
