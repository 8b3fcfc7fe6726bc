// A ring of processes that pass a count round, beside the same in redux-saga and in Erlang.
import {execFileSync, spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {heapMegabytes} from './memory.mjs'
import {alternate, compare} from './statistics.mjs'

const ROUNDS = 5
const HOPS = 2_000_000
const [FEW, MANY, MILLION] = [1000, 100_000, 1_000_000]
const MOST_KILOBYTES = 1.5
const ERLANG_RING = fileURLToPath(new URL('ring.escript', import.meta.url))

/** `run` is one of the ring, and `first` is the one after it. */
const ringProgram = (body) => `define({
  *member(next) { for (;;) yield send(next, (yield recv()) + 1) },
  *ring(size) {
    let first = yield self()
    for (let n = 1; n < size; n++) first = yield spawn(member(first))
    return first
  },
  *run() { ${body} },
})`

export async function* processRows({openVerse, baseline, coolBaselines, browser}) {
  const verse = await openVerse()
  const finished = () => verse.page.getByText('The program finished.').waitFor()

  async function inVerse({size, laps}) {
    await verse.run(
      ringProgram(`
        const start = performance.now()
        const first = yield ring(${size})
        const spawned = performance.now()
        let hops = 0
        for (let lap = 0; lap < ${laps}; lap++) { yield send(first, hops + 1); hops = yield recv() }
        const passing = performance.now() - spawned
        yield log(JSON.stringify({spawning: spawned - start, passing, hops}))`),
    )
    await finished()
    return JSON.parse(await verse.logText())
  }

  async function kilobytesEach() {
    const pause = (word) => `yield log('${word}'); yield waitForChar()`
    await verse.run(ringProgram(`${pause('Before')}; yield ring(${MILLION}); ${pause('After')}`))
    const heaps = []
    for (const word of ['Before', 'After']) {
      await verse.log.getByText(word).waitFor()
      heaps.push(await heapMegabytes(browser))
      await verse.display.press('a')
    }
    await finished()
    return ((heaps[1] - heaps[0]) * 1000) / MILLION
  }

  yield compare('each of 1,000,000 waiting processes, beside the limit', {
    ours: [[await kilobytesEach()]],
    beside: [[MOST_KILOBYTES]],
    unit: 'kB',
    atMost: 1,
  })

  const hasErlang = !spawnSync('escript').error
  if (!hasErlang) console.log('Erlang is left out, because escript is not installed.')
  async function inSaga(ring) {
    await coolBaselines()
    return baseline('sagaRing', ring)
  }
  const sides = {ours: inVerse, 'redux-saga': inSaga, ...(hasErlang && {Erlang: inErlang})}
  for (const [what, size, figure] of [
    ['spawning 100,000', MANY, 'spawns'],
    ['messages round a ring of 1,000', FEW, 'messages'],
  ]) {
    const laps = figure === 'spawns' ? 1 : HOPS / size
    const measures = Object.entries(sides).map(([side, play]) => [
      side,
      async () => (await rates(play, {size, laps}))[figure],
    ])
    const {ours, ...others} = await alternate(ROUNDS, Object.fromEntries(measures))
    for (const [side, beside] of Object.entries(others)) {
      const atLeast = side === 'redux-saga' ? 3 : undefined
      yield compare(`${what}, beside ${side}`, {ours, beside, unit: 'million/s', atLeast})
    }
  }

  const nanoseconds = async (size) =>
    1000 / (await rates(inVerse, {size, laps: HOPS / size})).messages
  yield compare('a message among 1,000,000 processes, beside 1,000', {
    ...(await alternate(ROUNDS, {
      ours: () => nanoseconds(MILLION),
      beside: () => nanoseconds(FEW),
    })),
    unit: 'ns',
    atMost: 3,
  })
  await verse.page.context().close()
}

function inErlang({size, laps}) {
  return JSON.parse(execFileSync('escript', [ERLANG_RING, size, laps], {encoding: 'utf8'}))
}

/** In millions a second. The count shows that every side did the same work. */
async function rates(play, {size, laps}) {
  const {spawning, passing, hops} = await play({size, laps})
  if (hops !== size * laps) throw new Error(`${play.name} made ${hops} of ${size * laps} hops.`)
  return {spawns: size / spawning / 1000, messages: hops / passing / 1000}
}
