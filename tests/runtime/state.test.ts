import {describe, expect, test} from 'vitest'
import {decodeState, encodeState} from '../../src/runtime/state/codec'
import {crashOf, play} from './support'

/** An action is a function from the state to the next one. */
const typed = (type) =>
  `getStateType() { return ${type} }, reducer(state, change) { return change(state) }`
const attempt = (change) =>
  `try { yield perform(${change}) } catch (error) { yield log(error.message) }`
const LOG_STATE = 'yield log(yield perform((state) => state))'

describe('the first state', () => {
  test.each([
    ['isAnything', 'null'],
    ['isNullOr(isNumber)', 'null'],
    ['isArrayOf(isString)', '[]'],
    ['or(isString, isNumber)', '0'],
    ['isString', ''],
    ['isBoolean', 'false'],
    ['isObjectOf(isNumber)', '{}'],
    [`isOneOf('day', 'night')`, 'day'],
    ['defaultingTo(3, isNumber)', '3'],
    ['(value) => value.length === 0', '[]'],
    ['{at: {x: isNumber}, name: isString}', '{at: {x: 0}, name: ""}'],
  ])('of %s is %s', (type, state) => {
    expect(play(LOG_STATE, typed(type)).log).toEqual([state])
  })

  test('is an error if nothing fits', () => {
    expect(crashOf(LOG_STATE, typed('{lives: is(3)}')).message).toBe(
      'state.lives has no value to start at: none of null, [], 0, "", false and {} fits is(3).',
    )
  })
})

describe('perform', () => {
  test.each([
    ['reducer(state) { return state }', 'Add: getStateType() { return {score: isNumber} }'],
    [
      'getStateType() { return isNumber }',
      'Add: reducer(state, action) { return {...state, score: state.score + 1} }',
    ],
    [typed('{score: 0}'), 'Try: getStateType() { return {score: isNumber} }'],
  ])('with only %s says what to write', (definitions, hint) => {
    expect(crashOf('yield perform(1)', definitions).hint).toBe(hint)
  })

  test("gives the reducer the program's own actions, of any kind, and no others", () => {
    const {log} = play(
      `for (const action of [7, null, undefined, [1], {type: run}]) yield perform(action)`,
      `getStateType() { return isNumber }, reducer(state, action) { console.log(action); return state }`,
    )
    expect(log).toEqual(['7', 'null', 'undefined', '[1]', '{type: run}'])
  })

  test('keeps undefined as a state', () => {
    const {log} = play(
      `yield perform(() => undefined); ${LOG_STATE}; ${attempt('() => null')}`,
      typed('or(isNumber, is(undefined))'),
    )
    expect(log).toEqual(['undefined', 'state should be or(isNumber, is(undefined)), but is null'])
  })

  test.each([
    [
      '{players: isArrayOf({score: isNumber})}',
      `{players: [{score: 1}, {score: 2}, {score: '7'}]}`,
      'state.players[2].score should be isNumber, but is "7"',
    ],
    ['{a: isNumber}', '{}', 'state.a should be isNumber, but is missing'],
    ['{a: isNumber}', '{a: 1, b: 2}', 'state.b is not in the type, but is there and holds 2'],
    ['{a: isNumber}', 'undefined', 'state should be {a: isNumber}, but is undefined'],
    ['isObjectOf(isNumber)', `{'ice tea': NaN}`, 'state["ice tea"] should be isNumber, but is NaN'],
    [
      'isObjectOf(isNumber)',
      'new Map()',
      'state should be isObjectOf(isNumber), but is new Map([])',
    ],
    ['isNullOr({a: isNumber})', '1', 'state should be isNullOr({a: isNumber}), but is 1'],
    ['isNullOr({a: isNumber})', '{a: null}', 'state.a should be isNumber, but is null'],
    ['isOneOf(1, 2)', '3', 'state should be isOneOf(1, 2), but is 3'],
  ])('under %s refuses %s and names the path', (type, next, message) => {
    expect(crashOf(`\nyield perform(() => (${next}))`, typed(type))).toMatchObject({
      message,
      location: {line: 2},
    })
  })

  test.each([`() => { throw new Error('no') }`, `() => 'six'`])(
    'leaves the state alone after %s',
    (change) => {
      const game = play(
        `yield perform(() => 5); ${attempt(change)}; ${LOG_STATE}; yield perform(${change})`,
        typed('isNumber'),
      )
      expect([game.log[1], game.frame.phase, decodeState(game.savedState)]).toEqual([
        '5',
        'crashed',
        5,
      ])
    },
  )
})

describe('a change in place', () => {
  const FULL = `{n: 1, list: [2, 1], deep: [{n: 1}], map: new Map([[{n: 1}, [1]]]), set: new Set([[1]]), date: new Date(0)}`

  describe.each([
    [
      'a default',
      (change) => play(`yield perform(${change})`, typed(`defaultingTo(${FULL}, isObject)`)),
    ],
    [
      'a result',
      (change) =>
        play(`yield perform(() => (${FULL})); yield perform(${change})`, typed('isObject')),
    ],
    [
      'a saved state',
      (change) =>
        play(
          `yield perform(${change})`,
          typed('isObject'),
          play(`yield perform(() => (${FULL}))`, typed('isObject')).savedState,
        ),
    ],
  ])('to %s', (_, changing) => {
    test.each([
      'state.n++',
      'state.other = 1',
      'delete state.n',
      'Object.assign(state, {n: 2})',
      'state.list.push(3)',
      'state.list.pop()',
      'state.list.sort()',
      'state.list.length = 0',
      'state.deep[0].n = 2',
      'state.map.set(1, 2)',
      'state.map.clear()',
      '[...state.map.keys()][0].n = 2',
      '[...state.map.values()][0].push(2)',
      'state.set.add(1)',
      'state.set.delete(1)',
      '[...state.set][0].push(2)',
      'state.date.setFullYear(2000)',
    ])('by %s is an error that shows how to copy', (change) => {
      const {message, hint} = changing(`(state) => { ${change}; return state }`).frame.problem
      expect(message).toMatch(/^The state cannot be changed in place\./)
      expect(hint).toMatch(/Make a changed copy instead: /)
    })
  })

  test('is allowed to a copy', () => {
    const {log} = play(
      `const state = yield perform(() => (${FULL}))
       yield log([new Set(state.set).add(2), new Date(state.date).setTime(5), structuredClone(state).list.pop()])`,
      typed('isObject'),
    )
    expect(log).toEqual(['[new Set([[1], 2]), 5, 1]'])
  })

  test('cannot be stopped in a typed array, which is refused every time and leaves nothing frozen', () => {
    const refusal =
      'The state cannot hold a Uint8Array, because nothing could keep it from changing.'
    const {log} = play(
      `const next = {image: {bytes: new Uint8Array(1)}}
       ${attempt('() => next')}; ${attempt('() => next')}
       next.image.bytes = [0]
       yield log(yield perform(() => next))`,
      typed('isObject'),
    )
    expect(log).toEqual([refusal, refusal, '{image: {bytes: [0]}}'])
  })
})

describe('saving', () => {
  test('lets the next RUN go on from the state, and say so', () => {
    const counting = (saved?) =>
      play('yield log(yield perform((n) => n + 1))', typed('isNumber'), saved)
    const first = counting()
    expect(first).toMatchObject({log: ['1'], frame: {isResumed: false}})
    expect(counting(first.savedState)).toMatchObject({log: ['2'], frame: {isResumed: true}})
  })

  test.each([
    '[undefined, NaN, -0, -Infinity, 7n, "</script>"]',
    '[new Map([[{x: 1}, new Set([2])]]), new Date("2030-01-01T00:00:00.000Z"), /a/g]',
  ])('keeps %s', (state) => {
    const {savedState} = play(`yield perform(() => ${state})`, typed('isArray'))
    expect(play(LOG_STATE, typed('isArray'), savedState).log).toEqual([state])
  })

  test('keeps shared parts and cycles', () => {
    const {savedState} = play(
      `const ring = []; ring.push(ring); yield perform(() => [ring, ring])`,
      typed('isArray'),
    )
    const [first, second] = decodeState(savedState)
    expect([first === second, first[0] === first]).toEqual([true, true])
  })

  test.each([
    ['{items: [{use() {}}]}', 'state.items[0].use is a function, and only plain data can be saved'],
    [
      '{at: new (class Point { x = 1 })()}',
      'state.at is Point {x: 1}, and only plain data can be saved',
    ],
    [`{id: Symbol('s')}`, 'state.id is Symbol(s), and only plain data can be saved'],
    [`{text: 'x'.repeat(5e7)}`, 'the state takes 50.1 MB, and the limit is 50 MB'],
    ['range(1, 100000).reduce((rest) => ({rest}), {})', 'the state is nested too deeply'],
  ])('reports %s, keeps what was saved, and lets the program go on', (state, reason) => {
    const saved = encodeState({old: true})
    const game = play(`yield perform(() => (${state})); yield log('on')`, typed('isObject'), saved)
    expect(game).toMatchObject({unsaveable: reason, savedState: saved, log: ['on']})
  })
})
