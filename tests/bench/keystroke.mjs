// Key press to verdict, beside the floor.
import {setTimeout as sleep} from 'node:timers/promises'
import {program} from './program.mjs'
import {compare} from './statistics.mjs'

const ROUNDS = 4
const PAIRS = 10

export async function* keystrokeRows({openVerse, openFloor}) {
  for (const lines of [100, 1000, 10_000]) {
    const pages = {ours: await openVerse(), beside: await openFloor()}
    const samples = {ours: [], beside: []}
    for (const editor of Object.values(pages)) {
      await editor.paste(program(lines))
      await editor.verdict()
      await editor.moveAfter('return 1')
      await typeAndDelete(editor, 5)
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const [side, editor] of Object.entries(pages)) {
        samples[side].push(await typeAndDelete(editor, PAIRS))
      }
    }
    for (const {page} of Object.values(pages)) await page.context().close()
    yield compare(`key to verdict, ${lines} lines`, {...samples, atMost: 2})
  }
}

async function typeAndDelete(editor, pairs) {
  const times = []
  for (let pair = 0; pair < pairs; pair++) {
    times.push(await timeKey(editor, '2', 'failed'), await timeKey(editor, 'Backspace', 'passed'))
  }
  return times
}

/** From the key event's own time stamp to the end of the frame that paints the verdict. */
async function timeKey(editor, key, verdict) {
  await editor.testTab.evaluate((tab, expected) => {
    globalThis.timing = new Promise((resolve) => {
      let pressedAt
      addEventListener('keydown', (event) => (pressedAt = event.timeStamp), {
        capture: true,
        once: true,
      })
      const observer = new MutationObserver(() => {
        if (tab.dataset.verdict !== expected) return
        observer.disconnect()
        const afterPaint = new MessageChannel()
        afterPaint.port1.onmessage = () => resolve(performance.now() - pressedAt)
        requestAnimationFrame(() => afterPaint.port2.postMessage(undefined))
      })
      observer.observe(tab, {attributes: true})
    })
  }, verdict)
  // A random pause, so that keys fall anywhere between two refreshes of the screen.
  await sleep(40 + Math.random() * 17)
  await editor.page.keyboard.press(key)
  const time = await editor.page.evaluate(() => globalThis.timing)
  await editor.verdict()
  return time
}
