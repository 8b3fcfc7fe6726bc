// Memory at the end of a long series, beside that after its first tenth.
import {compare} from './statistics.mjs'
import {prepare} from './typing.mjs'

export async function* memoryRows({openVerse, browser}) {
  async function growth(what, advance) {
    await advance(1)
    const early = await heapMegabytes(browser)
    await advance(9)
    const ours = [[await heapMegabytes(browser)]]
    return compare(what, {ours, beside: [[early]], unit: 'MB', atMost: 1.1})
  }

  const verse = await prepare(await openVerse(), 100)
  yield await growth('memory after 10,000 edits', (tenths) => edit(verse, tenths * 1000))

  await verse.run(`define({*run(n = 1) {
    if (n % 1e6 === 0) { yield log(n); yield waitForChar() }
    yield retry(run(n + 1))
  }})`)
  let millions = 0
  yield await growth('memory after 10 million retries', async (tenths) => {
    for (const end = millions + tenths; millions < end;) {
      if (millions++ > 0) await verse.display.press('a')
      await verse.log.getByText(`${millions}000000`).waitFor()
    }
  })
  await verse.page.context().close()
}

/** Types and deletes digits, each time waiting until every test has run. */
function edit({testTab}, count) {
  return testTab.evaluate(async (tab, edits) => {
    for (let n = 0; n < edits; n++) {
      await new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (tab.ariaBusy === 'true') return
          observer.disconnect()
          resolve()
        })
        observer.observe(tab, {attributeFilter: ['aria-busy']})
        const digit = String(Math.floor(Math.random() * 10))
        document.execCommand(n % 10 < 5 ? 'insertText' : 'delete', false, digit)
      })
    }
  }, count)
}

/** The JavaScript heaps of every page, frame and worker, after garbage collection. */
export async function heapMegabytes(browser) {
  const devtools = await browser.newBrowserCDPSession()
  const {targetInfos} = await devtools.send('Target.getTargets')
  let bytes = 0
  for (const {targetId, type} of targetInfos) {
    if (!['page', 'iframe', 'worker'].includes(type)) continue
    const {sessionId} = await devtools.send('Target.attachToTarget', {targetId})
    const ask = (method) =>
      new Promise((resolve, reject) => {
        const hear = (event) => {
          const {id, result, error} = JSON.parse(event.message)
          if (event.sessionId !== sessionId || id === undefined) return
          devtools.off('Target.receivedMessageFromTarget', hear)
          if (error) reject(new Error(`${method} in a ${type}: ${error.message}`))
          else resolve(result)
        }
        devtools.on('Target.receivedMessageFromTarget', hear)
        const message = JSON.stringify({id: 1, method})
        devtools.send('Target.sendMessageToTarget', {sessionId, message})
      })
    for (let pass = 0; pass < 3; pass++) await ask('HeapProfiler.collectGarbage')
    bytes += (await ask('Runtime.getHeapUsage')).usedSize
  }
  await devtools.detach()
  return bytes / 1e6
}
