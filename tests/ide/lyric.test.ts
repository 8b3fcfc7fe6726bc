import {getIndentation} from '@codemirror/language'
import {EditorState} from '@codemirror/state'
import {classHighlighter, highlightCode} from '@lezer/highlight'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {applyEdits} from '../../src/ide/editor/help/rewrite/edits'
import {format} from '../../src/ide/lyric/format'
import {formsOf, topFormAt} from '../../src/ide/lyric/forms'
import {lookUp, outline, suggest} from '../../src/ide/lyric/names/look-up'
import {rename} from '../../src/ide/lyric/names/rename'
import {SPECIAL_FORMS} from '../../src/ide/lyric/nesting'
import {lyricLanguage} from '../../src/ide/lyric/syntax'
import {print} from '../../src/lyric/printer'
import {readAll} from '../../src/lyric/reader'
import {reference} from '../../src/lyric/reference'
import {Form} from '../../src/lyric/values'
import {cursorOf} from './support'

const at = (texts) => cursorOf(typeof texts === 'string' ? {'a.ll': texts} : texts)
const formatted = (text) => applyEdits(text, format({name: 'a.ll', text}, 0))
const offered = (texts, isAsked = false) =>
  suggest(at(texts), isAsked).options.map(({name}) => name)

function renamed(texts, name) {
  const cursor = at(texts)
  const {files} = rename(cursor, name)
  return cursor.files.map((file) =>
    applyEdits(file.text, files.find((changed) => changed.name === file.name)?.edits ?? []),
  )
}

const PIECES = [...'(()) \n\t\'"#\\', ...'defn|let|match|x|-1|:k|"(#"|"a\n b"|<pid 1>'.split('|')]
const anyText = fc.array(fc.constantFrom(...PIECES), {maxLength: 24}).map((all) => all.join(''))
const readable = anyText.filter((text) => {
  try {
    return readAll(text).length > 0
  } catch {
    return false
  }
})

const TIDY = `(defn greet (name)
  "Says hello
      to someone."
  # Politely.
  (let ((mark "!")
        (word "Hello"))
    (if (empty? name)
        '(stranger
          danger)
        (str word
             name))

    (match name
      (:nobody
       nil))
    (list
      mark)))
`

describe('reading', () => {
  test('the editor knows the same special forms as the language', () => {
    const forms = Object.values(reference)
      .flat()
      .filter((entry) => entry instanceof Form)
    expect(SPECIAL_FORMS.toSorted()).toEqual(forms.map(({name}) => name).toSorted())
  })

  test('it finds the same top-level forms as the language', () => {
    const spans = (forms) => forms.map(({from, to}) => [from, to])
    fc.assert(
      fc.property(readable, (text) => {
        expect(spans(formsOf(text).items)).toEqual(spans(readAll(text)))
      }),
      {seed: 1, numRuns: 500},
    )
  })

  test('no text is too broken for help', () => {
    fc.assert(
      fc.property(anyText, anyText, (before, after) => {
        const cursor = at(`${before}‸${after}`)
        expect(() => [lookUp(cursor), suggest(cursor, true), outline(cursor.files)]).not.toThrow()
      }),
      {seed: 1, numRuns: 1000},
    )
  })

  test('forms, definitions, strings, constants and comments have their colours', () => {
    const text = '(defn f (if) "a #\nb" :ok 12) # "c'
    const pieces = []
    const note = (piece, classes) => /-(?!punct)/.test(classes) && pieces.push([piece, classes])
    highlightCode(text, lyricLanguage.parser.parse(text), classHighlighter, note, () => {})
    expect(Object.fromEntries(pieces)).toMatchObject({
      defn: 'tok-keyword',
      f: 'tok-variableName tok-definition',
      '"a #': 'tok-string',
      'b"': 'tok-string',
      ':ok': 'tok-typeName',
      12: 'tok-number',
      '# "c': 'tok-comment',
    })
  })

  test.each([
    ['(a (b‸)) (c)', '(a (b))'],
    ['(a)‸ (b)', '(a)'],
    ['(a) ‸(b)', '(b)'],
    ['(a) # so‸', '(a)'],
    ["‸  '(a)", "'(a)"],
    ['(a)\n‸\n(b)', undefined],
    ['(a\n(b‸))', '(a\n(b))'],
    ['(unclosed\n(b‸)', '(b)'],
  ])('in %j the form to evaluate is %j', (marked, expected) => {
    const {files, at: position} = at(marked)
    const form = topFormAt(files[0].text, position)
    expect(form && files[0].text.slice(form.from, form.to)).toBe(expected)
  })
})

describe('indentation', () => {
  test('Format indents bodies, arguments and data, and leaves strings alone', () => {
    expect(formatted(TIDY.replace(/^(?! +to) */gm, '\t'))).toBe(TIDY)
    expect(format({name: 'a.ll', text: TIDY}, 0)).toEqual([])
  })

  test('a new line starts where Format would put it', () => {
    const state = EditorState.create({doc: TIDY, extensions: lyricLanguage})
    for (const number of [2, 4, 6, 7, 8, 9, 11, 13, 15, 17]) {
      const {from, text} = state.doc.line(number)
      expect(getIndentation(state, from), text).toBe(text.search(/\S/))
    }
  })

  test('Format never changes what a text means, and is done after once', () => {
    const meaning = (text) => readAll(text).map(({form}) => print(form, Infinity))
    fc.assert(
      fc.property(readable, (text) => {
        const once = formatted(text)
        expect([meaning(once), formatted(once)]).toEqual([meaning(text), once])
      }),
      {seed: 1, numRuns: 500},
    )
  })

  test('Format refuses a text that cannot be read', () => {
    expect(() => formatted('1\n (a')).toThrow('line 2, column 2 is never closed')
  })
})

describe('names', () => {
  test('locals come before the definitions of every file, and those before built-ins', () => {
    const texts = {'a.ll': '(defn f (spade) (let ((spoon 1)) (sp‸', 'b.ll': '(def (:ok spice) 1)'}
    expect(offered(texts).slice(0, 4)).toEqual(['spoon', 'spade', 'spice', 'split'])
  })

  test.each([
    ['(fn (zed) 1) (ze‸)', []],
    ['(match 1 (zed 1) (_ ze‸))', []],
    ['(match 1 ((:ok zed) ze‸))', ['zed']],
    ['(let ((zed 1) (b ze‸)))', []],
    ['(defn f () (begin (def zed 1)) ze‸)', ['zed']],
    ['(defn f () (def zed 1)) ze‸', []],
    ['(defn half (x\n(def zed 1) ze‸', ['zed']],
    ["(def zed 1) '(ze‸)", ['zed']],
    ['(def zed 1) "ze‸"', []],
    ['(def zed 1) # ze‸', []],
    ['(def zed 1) (defn ze‸)', []],
  ])('%j offers %j', (text, names) => {
    expect(offered(text)).toEqual(names)
  })

  test('help has a doc string, or else the comment above, and the place', () => {
    const file = '# Not this.\n(defn area (w h) "In \\"m2\\"." (* w h))\n# How many.\n(def n 3)'
    expect(lookUp(at({'a.ll': '(ar‸ea 1 2)', 'b.ll': file})).help).toMatchObject({
      usage: '(area w h)',
      summary: 'In "m2".',
      place: {file: 'b.ll', line: 2},
    })
    expect(lookUp(at(`${file} n‸`)).help).toMatchObject({usage: '(def n 3)', summary: 'How many.'})
  })

  test('a built-in has its entry, unless a variable hides it', () => {
    expect(lookUp(at('(‸map)')).help.usage).toBe('(map LIST F)')
    expect(lookUp(at('(defn twice (fn n) (fn‸ (fn n)))')).help.kind).toBe('local')
  })

  test('the outline has definitions and tests', () => {
    const text = '(deftest "it adds" (def inner 1))\n(defn add ())'
    expect(outline([{name: 'a.ll', text}])).toEqual([
      {name: 'test it adds', location: {file: 'a.ll', line: 1, column: 9}},
      {name: 'add', location: {file: 'a.ll', line: 2, column: 6}},
    ])
  })

  test('a definition is renamed in every file and interface, but not in data', () => {
    const texts = {
      'a.ll': "(defn g‸o () '(go)) (fn (go) go) (srv :go :interface '(go))",
      'b.ll': '(go "go")',
    }
    expect(renamed(texts, 'go-on?')).toEqual([
      "(defn go-on? () '(go)) (fn (go) go) (srv :go :interface '(go-on?))",
      '(go-on? "go")',
    ])
  })

  test('a variable is renamed within its scope', () => {
    expect(renamed('(def x 1) (let ((x x)) x‸) (def y x)', 'y')).toEqual([
      '(def x 1) (let ((y x)) y) (def y x)',
    ])
  })

  test.each([
    ['(def y 1) (fn (x‸) y)', 'y', 'already means something else at line 1'],
    ['(def x‸ 1)', 'map', 'a meaning of its own'],
    ['(def x‸ 1)', 'a b', 'no spaces'],
    ['(def x‸ 1)', 'a[0]', 'brackets'],
    ['(def x‸ 1)', '{', 'brackets'],
    ['(def x‸ 1)', 'a\u0007', 'no spaces'],
    ['(def x‸ 1', 'y', 'a.ll cannot be read'],
    ['(map‸)', 'y', 'a name that this program defines'],
  ])('renaming %j to %s is refused', (text, name, reason) => {
    expect(() => renamed(text, name)).toThrow(reason)
  })
})
