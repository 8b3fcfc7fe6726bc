// verse.d.ts is made here, from the entries of the built-ins. `npm run docs` rewrites it.
import {readFileSync} from 'node:fs'
import {format, resolveConfig} from 'prettier'
import {expect, test} from 'vitest'
import {nameOf, reference} from '../../src/library/reference'

const INTRODUCTION = `// The built-ins of Verse, for other editors: see "Other editors" in the manual.
// Generated from the entries in src/ and from signature-types.d.ts. Edit those, then: npm run docs`

/** What programs have beyond the language itself, written so as to merge with the DOM's library. */
const HOST_GLOBALS = `
  interface Console {
    log(...data: Any[]): void
    info(...data: Any[]): void
    warn(...data: Any[]): void
    error(...data: Any[]): void
    debug(...data: Any[]): void
    dir(item?: Any): void
    table(data?: Any): void
  }
  var console: Console

  interface Performance {
    now(): number
  }
  var performance: Performance

  interface TextEncoder {
    encode(input?: string): Uint8Array
  }
  var TextEncoder: {prototype: TextEncoder; new (): TextEncoder}

  interface TextDecoderOptions {
    fatal?: boolean
    ignoreBOM?: boolean
  }
  interface TextDecoder {
    decode(input?: ArrayBuffer | ArrayBufferView): string
  }
  var TextDecoder: {
    prototype: TextDecoder
    new (label?: string, options?: TextDecoderOptions): TextDecoder
  }

  function atob(data: string): string
  function btoa(data: string): string
  function structuredClone<T>(value: T): T`

/** Each overload has the comment, because an editor shows only that of the one being typed. */
function declarationsOf(entry, head) {
  const {signature, summary, example, gives} = entry
  const lines = [summary, '@example', gives ? `${example} // ${gives}` : example]
  const comment = ['/**', ...lines.map((line) => ` * ${line.replaceAll('*/', '*\\/')}`), ' */']
  return [signature].flat().flatMap((overload) => [...comment, head + overload, ''])
}

test('the type declarations are up to date', async () => {
  const entries = Object.values(reference).flat()
  const isMethod = ({usage}) => usage.startsWith('.')
  const text = [
    INTRODUCTION,
    '',
    'declare global {',
    ...entries
      .filter((entry) => !isMethod(entry))
      .flatMap((entry) => declarationsOf(entry, `function ${nameOf(entry)}`)),
    HOST_GLOBALS,
    '}',
    '',
    '/** What `simulate` gives. */',
    'export interface Simulator {',
    ...entries.filter(isMethod).flatMap((entry) => declarationsOf(entry, nameOf(entry).slice(1))),
    '}',
    '',
    readFileSync('src/library/signature-types.d.ts', 'utf8'),
  ].join('\n')
  const style = {...(await resolveConfig('verse.d.ts')), parser: 'typescript'}
  await expect(await format(text, style)).toMatchFileSnapshot('../../verse.d.ts')
})
