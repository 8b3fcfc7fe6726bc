import {expect, test} from 'vitest'
import {lookUp} from '../../src/ide/editor/help/names/look-up'
import {suggest} from '../../src/ide/editor/help/names/suggest'
import {program} from '../bench/program.mjs'
import {cursorOf} from './support'

const names = (texts, isAsked = false) =>
  suggest(cursorOf(texts), isAsked).options.map(({name}) => name)
const help = (texts) => lookUp(cursorOf(texts))?.help

test.each([
  ['define({*run() { yield waitForC‸ }})', ['waitForChar']],
  ['define({a() { zz‸ }, zzLater: 1, "zzQuoted"() {}, "zz test"() {}})', ['zzLater', 'zzQuoted']],
  ['define({a(zzA, {zzB, zzKey: [zzC]}, ...zzD) { zz‸ }})', ['zzA', 'zzB', 'zzC', 'zzD']],
  ['define({a() { { let zzHidden; var zzVar } zz‸ }, b(zzOther) {}})', ['zzVar']],
  ['for (const zzItem of []) try {} catch ({zzError}) { zz‸ }', ['zzError', 'zzItem']],
  ['function zzHelper(zzOwn) {}\nclass zzClass {}\n`${zz‸}`', ['zzHelper', 'zzClass']],
  ['define({a<T>(zzN: number, f: (zzNo: T) => T): T { return zz‸ }} satisfies X)', ['zzN']],
  ['interface zzType {}\nenum zzEnum {A}\nconst zzValue = 1\nlet a: zz‸', ['zzType', 'zzEnum']],
  ['define({zzOne: 1, a() { return this.zz‸ }})', ['zzOne']],
  ['Math.flo‸', ['floor']],
  ['names.toUpp‸', ['toUpperCase', 'toLocaleUpperCase']],
])('%s is completed', (text, expected) => {
  expect(names(text)).toEqual(expected)
})

test.each([
  "'wai‸'",
  '// wai‸',
  '`wai‸`',
  '/wai‸/',
  'let wai‸',
  'define({wai‸() {}})',
  '1.‸',
  'a.‸',
])('nothing is suggested at %s', (text) => expect(names(text)).toEqual([]))

test('other files lend their definitions, but not their own names', () => {
  const other = 'const zzPrivate = 1\ndefine({zzShared() {}})'
  expect(names({'a.js': 'zz‸', 'b.js': other})).toEqual(['zzShared'])
  expect(names({'a.js': 'zz‸', 'b.js': other.replace('Shared', 'Edited')})).toEqual(['zzEdited'])
  expect(names({'a.js': 'zz‸'})).toEqual([])
})

test.each([
  'simulate(run).‸',
  "simulate(run)\n  .type('a')\n  .‸",
  'const game = simulate(run).wait(1)\ngame.‸',
  'simulate(run).do((game) => game.‸)',
  'define({start() { return simulate(run) }, a() { start().‸ }})',
])('%s is a simulator', (text) => {
  expect(names(text)).toEqual(expect.arrayContaining(['assertDisplay', 'receive', 'do']))
  expect(names(text)).not.toContain('map')
})

test('a variable that is its own value is no simulator', () => {
  expect(names('const a = a\na.‸')).toEqual([])
})

test('a large program gives a short list, from all of its text', () => {
  const text = program(10_000).replace('return 1', 'return NAME')
  expect(suggest(cursorOf(text.replace('NAME', 'sco‸')), false)).toMatchObject({
    options: {length: 100},
    isCut: true,
  })
  expect(names(text.replace('NAME', 'score312‸'))).toEqual(['score312'])
})

test('help for a built-in is its entry in the reference', () => {
  expect(help('ra‸nge(1, 3)')).toMatchObject({kind: 'built-in', usage: 'range(first, last)'})
  expect(help('simulate(run).wa‸it(1)').usage).toBe('.wait(seconds)')
})

test('help for a definition has its parameters, its comment and its place', () => {
  const other = 'define({\n  a: 1, // Not this.\n  // Asks twice.\n  *ask(n: number) {},\n})'
  expect(help({'a.js': 'as‸k(1)', 'b.js': other})).toEqual({
    name: 'ask',
    kind: 'definition',
    usage: '*ask(n: number)',
    summary: 'Asks twice.',
    place: {file: 'b.js', line: 4, from: other.indexOf('ask')},
  })
})

test.each([
  ['define({count: 2, a() { cou‸nt }})', 'count: 2'],
  ['define({count: 2, a() { const count = (n) => n; return {cou‸nt} }})', 'count(n)'],
  ['define({count: 1})\ndefine({count: 2})\ncou‸nt', 'count: 2'],
  ['define({count: 2, a(b) { b.cou‸nt }})', undefined],
  ['define({count: 2, a: {cou‸nt: 1}})', undefined],
])('the nearest meaning is found in %s', (text, usage) => {
  expect(help(text)?.usage).toBe(usage)
})
