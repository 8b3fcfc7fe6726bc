import {ChangeSet} from '@codemirror/state'
import fc from 'fast-check'
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {applyEdits, editsBetween, fewerEdits} from '../../src/ide/editor/help/rewrite/edits'
import {format} from '../../src/ide/editor/help/rewrite/format'
import {program} from '../bench/program.mjs'
import {cursorOf} from './support'

async function formatted(marked) {
  const {files, at} = cursorOf(marked)
  const edits = await format(files[0], at)
  const text = applyEdits(files[0].text, edits)
  const cursor = ChangeSet.of(edits, files[0].text.length).mapPos(at)
  return `${text.slice(0, cursor)}‸${text.slice(cursor)}`
}

test('the first example is in the style already', async () => {
  const text = readFileSync('src/examples/welcome.js', 'utf8')
  expect(await format({name: 'main.js', text}, 0)).toEqual([])
})

test.each([
  [
    `define({"test"(){assert( { a:"x‸y" } );}})`,
    "define({\n  'test'() {\n    assert({a: 'x‸y'})\n  },\n})\n",
  ],
  ['const f=<T,>(a:T):T=>g<T>(a‸ as T);', 'const f = <T,>(a: T): T => g<T>(a‸ as T)\n'],
  ['x=.50+a‸;y=1', 'x = 0.5 + a‸\ny = 1\n'],
  ['‸if(a){ //?\nb( 1 ); //?\n//?\n}', '‸if (a) { //?\n  b(1) //?\n  //?\n}\n'],
  ['‸x=[ //?\n1]', '‸x = [ //?\n  1,\n]\n'],
  ['‸a.b() //?\n.c() //?', '‸a.b() //?\n  .c() //?\n'],
])('%j is formatted, with the cursor and each //? in place', async (text, expected) => {
  expect(await formatted(text)).toBe(expected)
  expect(await formatted(expected)).toBe(expected)
})

test('code that does not parse is refused with its line', async () => {
  await expect(formatted('‸a\nb(,')).rejects.toThrow(
    'Mend the syntax error at line 2 of main.js first: Unexpected token',
  )
})

test('a large file takes few edits, and keeps its cursor', async () => {
  const text = program(1500).replaceAll('\n  ', '\n').replace('score20(rolls)', 'sco‸re20(rolls)')
  const {files, at} = cursorOf(text)
  expect((await format(files[0], at)).length).toBeLessThan(410)
  expect(await formatted(text)).toContain('\n  sco‸re20(rolls) {\n    let total')
})

test('the edits between any two texts turn one into the other', () => {
  const text = fc.string({unit: fc.constantFrom(...'ab1 \n;,"\'(){😀'), maxLength: 40})
  const property = fc.property(text, text, fc.nat(40), (before, after, cursor) => {
    const edits = fewerEdits(before, editsBetween(before, after), cursor)
    expect(applyEdits(before, edits)).toBe(after)
  })
  fc.assert(property, {seed: 1})
})
