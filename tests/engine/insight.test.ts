import {expect, test} from 'vitest'
import {check, run, typist} from '../support/engine'

const insightOf = async (source, options?) =>
  (await check(source, {inspects: true, ...options})).insight

async function valuesOf(source) {
  const [{values}] = await insightOf(source)
  return Object.fromEntries(values.map(({line, texts}) => [line, texts.join(' ')]))
}

test('each test is marked as passed or failed, in its own file', async () => {
  const insight = await insightOf({
    'a.js': "define({\n'test a'() {},\n\n'test b'() { assert(0) },\n})",
    'b.js': "define({'test c'() {}})",
  })
  expect(insight).toMatchObject([
    {file: 'a.js', passed: [2], failed: [4]},
    {file: 'b.js', passed: [1], failed: []},
  ])
})

test('lines that no test reaches are marked, even if displayText does', async () => {
  const [{unreached}] = await insightOf(`define({
    sign(n) {
      if (n === 0) return 0
      if (n < 0) {
        return String(
          -1)
      }
      return n > 9
        ? 'large'
        : 'small'
    },
    unused: (n) => n,
    displayText() {
      return sign(-1)
    },
    'test sign'() { sign(1) },
  })`)
  expect(unreached.toSorted((a, b) => a - b)).toEqual([5, 6, 9, 12, 14])
})

test('a program with no tests has no coverage marks', async () => {
  expect((await insightOf('define({f() {\nreturn 1\n}})'))[0].unreached).toEqual([])
})

test('//? shows what each kind of line had, in the tests and then in displayText', async () => {
  expect(
    await valuesOf(`const base = 10 //?
    define({
      size: 2, //?
      add: (n) => n + base, //?
      total(items, start) { //?
        let sum = start
        for (const item of items) { //?
          if (item > 1) { //?
            sum += item //?
          }
        }
        return [sum]
          .map(add) //?
          .join()
      },
      never: () => 1, //?
      text: \`not a comment //?
      \`,
      *run() {
        const key = yield waitForChar() //?
      },
      'test it'() {
        assert(total([1, 2], 0), is, '12') //?
        simulate(run).type('k')
      },
      displayText: () => add(5),
    })`),
  ).toEqual({
    1: '10',
    3: '2',
    4: '12 15',
    5: '{items: [1, 2], start: 0}',
    7: '1 2',
    8: 'false true',
    9: '2',
    13: '[12]',
    16: '',
    20: '"k"',
    23: '"12"',
  })
})

test('a value is shown as it was then, and a long series by its ends', async () => {
  const [{values}] = await insightOf(
    'const list = [] //?\nfor (n of range(1, 100))\nlist.push(n) //?',
  )
  expect(values).toEqual([
    {line: 1, texts: ['[]'], count: 1},
    {line: 3, texts: ['1', '2', '3', '4', '5', '6', '7', '100'], count: 100},
  ])
})

test('debug gives its value back and shows it, also when it is passed on', async () => {
  const source =
    'define({\ndisplayText: () => debug(1) +\n[2, 3].map(debug).length,\n*run() { yield log(debug(4)) }})'
  expect(await valuesOf(source)).toEqual({2: '1', 3: '2 3'})
  expect(run(source).press('a').log).toEqual(['4'])
})

test('adding or moving //? takes effect with no other edit', async () => {
  const type = typist({inspects: true})
  const linesAfter = async (text) => (await type(text)).insight[0].values.map(({line}) => line)
  expect(await linesAfter('a = 1\nb = 2')).toEqual([])
  expect(await linesAfter('a = 1 //?\nb = 2')).toEqual([1])
  expect(await linesAfter('\na = 1\nb = 2 //?')).toEqual([3])
})

test('a test that ran out of time is not run again, and leaves coverage unknown', async () => {
  let time = 0
  const source = "define({\n'test loop'() {\n1 //?\nfor (;;);\n},\nf() {\nreturn 1\n}})"
  const [insight] = await insightOf(source, {now: () => (time += 10)})
  expect(insight).toMatchObject({failed: [2], unreached: [], values: [{count: 0}]})
})
