import {setTimeout as sleep} from 'node:timers/promises'
import {program} from './program.mjs'

/** Redraws ten times a second, and calls the definition that is being edited. */
const RUN = `define({
  *run(tick = 0) {
    yield startDisplay(() => [\`Tick \${tick}: \${probe()}\`])
    yield wait(0.1)
    yield retry(run(tick + 1))
  },
})
`

export const runningProgram = (lines) => program(lines) + RUN

/** Loads the benchmark's program, runs it if this is Verse, and puts the cursor in `probe`. */
export async function prepare(editor, lines) {
  await editor.paste(runningProgram(lines))
  await editor.verdict()
  if (await editor.button('RUN').count()) {
    await editor.run()
    await editor.display.getByText('Tick').waitFor()
  }
  await editor.moveAfter('return 1')
  return editor
}

/**
 * Presses a key. Both times count from the key event's own time stamp: `verdict` to the end of the
 * frame that paints the verdict, and `all` to the moment that every test has run. `screen` is
 * to the end of the frame that paints a change to the display, if `editor.changesScreen`.
 */
export async function timeKey(editor, key, verdict) {
  await editor.testTab.evaluate(
    (tab, [expected, changesScreen]) => {
      let pressedAt
      addEventListener('keydown', (event) => (pressedAt = event.timeStamp), {
        capture: true,
        once: true,
      })
      const when = (holds, element = tab) =>
        new Promise((resolve) => {
          const observer = new MutationObserver(() => {
            if (!holds()) return
            observer.disconnect()
            resolve()
          })
          observer.observe(element, {
            attributes: true,
            characterData: true,
            childList: true,
            subtree: true,
          })
        })
      const painted = () =>
        new Promise((resolve) => {
          const {port1, port2} = new MessageChannel()
          port1.onmessage = resolve
          requestAnimationFrame(() => port2.postMessage(undefined))
        })
      const elapsed = () => performance.now() - pressedAt
      const isShown = () => tab.dataset.verdict === expected
      globalThis.timing = Promise.all([
        when(isShown).then(painted).then(elapsed),
        when(() => isShown() && tab.ariaBusy === 'false').then(elapsed),
        changesScreen &&
          when(() => true, document.querySelector('[aria-label=Display]'))
            .then(painted)
            .then(elapsed),
      ])
    },
    [verdict, editor.changesScreen],
  )
  // A random pause, so that keys fall anywhere between two refreshes of the screen.
  await sleep((editor.pause ?? 40) + Math.random() * 17)
  await editor.page.keyboard.press(key)
  const [shown, all, screen] = await editor.page.evaluate(() => globalThis.timing)
  return {verdict: shown, all, screen}
}

/** Types `key` and deletes it again, `pairs` times. */
export async function typeAndDelete(editor, pairs, key = '2', verdict = 'failed') {
  const times = []
  for (let pair = 0; pair < pairs; pair++) {
    const there = await timeKey(editor, key, verdict)
    times.push({there, back: await timeKey(editor, 'Backspace', 'passed')})
  }
  return times
}
