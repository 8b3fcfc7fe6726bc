import {expect, test} from 'vitest'
import {applyEdits} from '../../src/ide/editor/help/rewrite/edits'
import {rename} from '../../src/ide/editor/help/rewrite/rename'
import {cursorOf} from './support'

function renamed(texts, newName = 'NEW') {
  const cursor = cursorOf(texts)
  const {files} = rename(cursor, newName)
  return cursor.files.map(({name, text}) =>
    applyEdits(text, files.find((file) => file.name === name)?.edits ?? []),
  )
}

// `§` is `old` where it must change, and the cursor is tried on each of them.
test.each([
  "define({§() { return §() }, a: () => [§, `${§}`, 'old', x.old, {old: 1}] /* old */})",
  "define({'§': 1, a(old) { return old }, b({old}) { old }, c() { { let old } return § }})",
  'define({§: 1, a() { { var old } return old }, b(x = §) { var old }, c: function old() { old }})',
  'define({§: 1, a() { try { § } catch (old) { old } for (const old of []) old; old: for (;;) break old }})',
  'define({§: 1, a() { switch (§) { case 1: let old } return {[§](old) {}} }})',
  "define({§() {}, a() { this.§(); () => this['§']; return {b() { this.old }} }, c: () => globalThis.§})",
  'define({§: 1, a: function () { const {§: x} = this; class A { b = this.old; old() { § } } }})',
  'function §() {}\ndefine({§, a() { §() }})',
  'for (§ of [1]) log(§)',
  'define({old: 1, a(§) { var §; return § }})',
  'const § = 1\ndefine({old() {}, a() { return § + this.old }})',
  'define({§(n: number): string {}, a(f: (old: T) => typeof old, b: typeof §) { §<T>(1 as T)! }} as X)',
  'interface old {old: 1}\ndefine({§: 1, a(b: old) { return § }})',
  'class § {}\nlet a: §[] = [new §()]',
  'type § = 1\nconst old: § = 1\nfunction a<old>(b: old) {}',
  'define({§: 1, a: (b, c) => b < § > (c)})',
  'define({§: 1})\nenum E {old, b = old}',
])('%s', (marked) => {
  const parts = marked.split('§')
  for (let index = 1; index < parts.length; index++) {
    const text = `${parts.slice(0, index).join('old')}o‸ld${parts.slice(index).join('old')}`
    expect(renamed(text)).toEqual([parts.join('NEW')])
  }
})

test.each([
  ['define({o‸ld: 1, a: () => ({old})})', 'define({NEW: 1, a: () => ({old: NEW})})'],
  ['({o‸ld = 1}) => old', '({old: NEW = 1}) => NEW'],
  [
    'define({o‸ld: 1, a() { const {old} = this; old }})',
    'define({NEW: 1, a() { const {NEW: old} = this; old }})',
  ],
])('a shorthand keeps its other half in %s', (text, expected) => {
  expect(renamed(text)).toEqual([expected])
})

test("a definition is renamed in every file, and a file's own name only there", () => {
  const files = {'a.js': 'define({old() {}})', 'b.js': 'old()', 'c.js': 'const old = 1; old'}
  expect(renamed({...files, 'b.js': 'old‸()'})).toEqual([
    'define({NEW() {}})',
    'NEW()',
    files['c.js'],
  ])
  expect(renamed({...files, 'c.js': 'const ‸old = 1; old'})).toEqual([
    files['a.js'],
    files['b.js'],
    'const NEW = 1; NEW',
  ])
})

test('a name may be taken if its other uses are out of reach', () => {
  expect(renamed('define({a‸: 1, b(count) { count }})', 'count')).toEqual([
    'define({count: 1, b(count) { count }})',
  ])
})

test.each([
  ['define({a‸: 1})', '2x', 'does not start with a digit'],
  ['define({a‸: 1})', '', 'is made of letters'],
  ['define({a‸: 1})', 'yield', 'meaning of its own'],
  [{'a.js': 'define({a‸: 1})', 'b.js': '\ndefine({b: 2})'}, 'b', 'at line 2 of b.js'],
  ['define({a‸: 1, c(b) { return a }})', 'b', 'already means something else'],
  ['define({a‸: 1, c: count([])})', 'count', 'already means something else'],
  ['(a‸) => { let b }', 'b', 'already means something else'],
  ['let b; (a‸) => b', 'b', 'already means something else'],
  ['{ let b; { var a‸ } }', 'b', 'already means something else'],
  ['ra‸nge(1, 2)', 'b', 'does not define “range”'],
  ['x.a‸', 'b', 'put the cursor on its name'],
  ['class A { constructor(private a‸: T) {} }', 'b', 'also a property'],
  [{'a.js': 'define({a‸: 1})', 'b.js': '\na(,'}, 'b', 'syntax error at line 2 of b.js'],
])('%j is not renamed to "%s"', (texts, newName, reason) => {
  expect(() => renamed(texts, newName)).toThrow(reason)
})
