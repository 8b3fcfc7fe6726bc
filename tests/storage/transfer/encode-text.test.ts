import fc from 'fast-check'
import {expect, test} from 'vitest'
import {decodeText} from '../../../src/storage/transfer/decode-text'
import {encodeLike} from '../../../src/storage/transfer/encode-text'

const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
}

const written = (model, text) => Buffer.from(encodeLike(model, text).bytes)

test.for(Object.keys(ENCODERS))('a file in %s keeps its encoding and its line ends', (name) => {
  for (const end of ['\n', '\r\n', '\r']) {
    const encode = (text) => ENCODERS[name](text.replaceAll('\n', end))
    const edited = '// café\n// 5 €\nlet a\n'
    expect(written(encode('// café\nlet a\n'), edited)).toEqual(encode(edited))
  }
})

test('in a file with mixed line ends, the lines that were not edited keep theirs', () => {
  const model = Buffer.from('a\r\nb\nc\r\nd\r\ne\n')
  expect(String(written(model, 'A\nb\nc\nnew\nd\ne\n'))).toBe('A\r\nb\nc\r\nnew\r\nd\r\ne\n')
})

test.for(['// é →\n', '// Ã©\n'])(
  'Windows-1252 that would not read back as %j becomes UTF-8',
  (text) => {
    const {bytes, isConverted} = encodeLike(Buffer.from('// é\r\n', 'latin1'), text)
    expect([String(Buffer.from(bytes)), isConverted]).toEqual([text.replace('\n', '\r\n'), true])
  },
)

test('a text that would not read back in any encoding is refused', () => {
  for (const text of ['a\0b', 'a\ud800b'])
    expect(encodeLike(Buffer.from('a'), text)).toBeUndefined()
})

test('whatever is written reads back, and an unchanged text gives the same bytes', () => {
  const textOf = (...parts) =>
    fc.array(fc.constantFrom(...parts)).map((all) => `let a${all.join('')}`)
  const models = fc
    .tuple(fc.constantFrom(...Object.values(ENCODERS)), textOf('b', 'é', '\n', '\r', '\r\n'))
    .map(([encode, text]) => encode(text))
  const property = fc.property(models, textOf('b', 'é', '😀', '\n'), (model, text) => {
    expect(decodeText(written(model, text), 'a.js')).toBe(text)
    expect(written(model, decodeText(model, 'a.js'))).toEqual(model)
  })
  fc.assert(property, {seed: 8, numRuns: 300})
})
