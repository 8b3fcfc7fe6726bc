// The speed of programs, beside plain JavaScript and redux-saga.
import {alternate, compare} from './statistics.mjs'

const ROUNDS = 5

const REDUCER =
  "(state, {type, n}) => (type === 'add' ? {...state, total: state.total + n} : state)"
const ACTIONS = 1_000_000

const FUNCTIONS = `
  function loop() { let sum = 0; for (let n = 0; n < 3e8; n++) sum = (sum + n * 3) & 0xffff; return sum }
  function left(n) { return n < 2 ? n : right(n - 1) + right(n - 2) }
  function right(n) { return n < 2 ? n : left(n - 1) + left(n - 2) }`
const DEFINITIONS = FUNCTIONS.replace(/function (.*)/g, '$1,')
const WORK = {'a tight loop': 'loop()', 'recursive calls': 'left(38)'}

const ADD = '(state, record) => ({...state, records: [...state.records, record]})'
const ADDS = 1000
const record = "({id: n, name: 'Record ' + n})"
const records = (count) => `Array.from({length: ${count}}, (_, n) => ${record})`

/** Statements that leave the milliseconds that `work` took in `time`. */
const timing = (work) =>
  `const start = performance.now(); ${work}; const time = performance.now() - start`

export async function* runningRows({openVerse, baseline}) {
  const verse = await openVerse()

  /** Runs a routine that ends by logging a number, and gives that. */
  async function logged(body, definitions) {
    await verse.run(`define({${definitions}\n*run() { ${body}; yield log(time) }})`)
    await verse.page.getByText('The program finished.').waitFor()
    return Number(await verse.logText())
  }

  let edit = 0
  async function printed(body) {
    await verse.paste(`define({${DEFINITIONS}\n'test ${edit++}'() { ${body}; console.log(time) }})`)
    return Number((await verse.results()).split('\n').at(-1))
  }

  async function resetState() {
    await verse.button('Reset state').click()
    await verse.saved()
  }

  const perSecond = (time) => ACTIONS / time / 1000
  yield compare('perform, beside put', {
    ...(await alternate(ROUNDS, {
      ours: () =>
        logged(
          timing(`for (let n = 0; n < ${ACTIONS}; n++) yield perform({type: 'add', n})`),
          `getStateType: () => ({total: isNumber, name: isString}), reducer: ${REDUCER},`,
        ).then(perSecond),
      beside: () =>
        baseline('saga', {reducer: REDUCER, start: {total: 0, name: ''}, count: ACTIONS}).then(
          perSecond,
        ),
    })),
    unit: 'million/s',
    atLeast: 1.5,
  })

  for (const [name, call] of Object.entries(WORK)) {
    const body = timing(`if (${call} === 1) throw 1`)
    const {run, test, beside} = await alternate(ROUNDS, {
      run: () => logged(body, DEFINITIONS),
      test: () => printed(body),
      // The comment makes it new code each time, as it is for Verse.
      beside: () => baseline('plain', `${FUNCTIONS}; ${body}; return time // ${edit}`),
    })
    yield compare(`${name}, under RUN`, {ours: run, beside, atMost: 1.2})
    yield compare(`${name}, in a test`, {ours: test, beside, atMost: 2})
  }

  for (const count of [10_000, 100_000]) {
    const adding = (step) => `for (let n = 0; n < ${ADDS}; n++) ${step}`
    const type = `{records: defaultingTo(${records(count)}, isArrayOf({id: isNumber, name: isString}))}`
    const perAdd = (time) => (time / ADDS) * 1000
    yield compare(`adding a record to ${count}`, {
      ...(await alternate(ROUNDS, {
        // The first thousand warm the code up, and have the state saved whole.
        async ours() {
          await resetState()
          const perform = adding(`yield perform(${record})`)
          const definitions = `getStateType: () => (${type}), reducer: ${ADD},`
          return perAdd(
            await logged(`${perform}; yield wait(0.5); ${timing(perform)}`, definitions),
          )
        },
        async beside() {
          const reduce = adding(`state = reducer(state, ${record})`)
          const setUp = `const reducer = ${ADD}; let state = {records: ${records(count)}}`
          return perAdd(
            await baseline('plain', `${setUp}; ${reduce}; ${timing(reduce)}; return time`),
          )
        },
      })),
      unit: 'µs',
      atMost: 3,
    })
  }
  await verse.page.context().close()
}
