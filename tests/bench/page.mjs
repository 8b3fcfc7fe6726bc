// The page's own thread: what it must load, how it scales, and whether it ever stalls.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {gzipSync} from 'node:zlib'
import {compare} from './statistics.mjs'
import {prepare, runningProgram, typeAndDelete} from './typing.mjs'

const BUSY_PROGRAMS = {
  'the log is flooded':
    'define({*run() { for (let n = 0; ; n++) yield log(`Line ${n} of a flood`) }})',
  'it redraws 60 times a second': `define({*run(frame = 0) {
    yield startDisplay(() => range(1, 40).map((row) => '#'.repeat((frame + row) % 50).padEnd(50, '.')))
    yield waitForEvent()
    yield retry(run(frame + 1))
  }})`,
  '100,000 records are being saved': `define({
    getStateType: () => defaultingTo(range(1, 1e5).map((id) => ({id, name: 'Record ' + id})), isArray),
    reducer: (records, id) => [...records, {id, name: 'New'}],
    *run() { for (let n = 0; ; n++) { yield perform(n); yield log(n); yield waitForEvent() } },
  })`,
}

export async function* pageRows({openVerse, folder}) {
  const scripts = readFileSync(join(folder, 'index.html'), 'utf8').match(/assets\/[^"]+\.js/g)
  const kilobytes =
    gzipSync(Buffer.concat(scripts.map((name) => readFileSync(join(folder, name))))).length / 1000
  yield compare('script before the editor takes keys', {
    ours: [[kilobytes]],
    beside: [[250]],
    unit: 'kB',
    atMost: 1,
  })

  const costs = {}
  for (const lines of [10_000, 50_000]) {
    const verse = await openVerse()
    await verse.verdict()
    const start = performance.now()
    await verse.paste(runningProgram(lines))
    if ((await verse.verdict()) !== 'passed') throw new Error(`${lines} lines do not pass.`)
    const load = performance.now() - start
    await typeAndDelete(await prepare(verse, lines), 3)
    const rounds = []
    yield await stalls(`typing in ${lines} lines`, verse, async () => {
      for (let round = 0; round < 3; round++) rounds.push(await typeAndDelete(verse, 5))
    })
    const times = (of) =>
      rounds.map((pairs) => pairs.flatMap(({there, back}) => [there[of], back[of]]))
    costs[lines] = {'first load': [[load]], verdict: times('verdict'), 'every test': times('all')}
    await verse.page.context().close()
  }
  for (const [what, ours] of Object.entries(costs[50_000])) {
    yield compare(`${what}: 50,000 lines, beside 10,000`, {
      ours,
      beside: costs[10_000][what],
      atMost: 5,
    })
  }

  for (const [what, text] of Object.entries(BUSY_PROGRAMS)) {
    const verse = await openVerse()
    await verse.paste(text)
    await verse.verdict()
    yield await stalls(what, verse, async () => {
      await verse.run()
      await sleep(4000)
      await verse.button('STOP').click()
      await sleep(500)
    })
    await verse.page.context().close()
  }
}

/** The browser reports only tasks of over 50 ms, so the longest is 0 if there are none. */
export async function stalls(what, {page}, action) {
  await page.evaluate(() => {
    globalThis.longest = 0
    new PerformanceObserver((list) => {
      globalThis.longest = Math.max(
        globalThis.longest,
        ...list.getEntries().map(({duration}) => duration),
      )
    }).observe({type: 'longtask'})
  })
  await action()
  const longest = await page.evaluate(() => globalThis.longest)
  return compare(`longest task over 50 ms: ${what}`, {ours: [[longest]], beside: [[50]], atMost: 1})
}
