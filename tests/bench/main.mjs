// `npm run bench [-- suite…]`: every figure is a ratio within this run. docs/speed.md gives the method.
import {cpus} from 'node:os'
import {chromium} from 'playwright-core'
import {findOrInstallChromium, LAUNCH_ARGS} from '../support/chromium.mjs'
import {serveBuild} from '../support/site.mjs'
import {versePage} from '../support/verse-page.mjs'
import {commandRows} from './command.mjs'
import {keystrokeRows} from './keystroke.mjs'
import {lyricRows} from './lyric.mjs'
import {memoryRows} from './memory.mjs'
import {openingRows} from './opening.mjs'
import {pageRows} from './page.mjs'
import {processRows} from './processes.mjs'
import {rewindRows} from './rewind.mjs'
import {runningRows} from './running.mjs'
import {spriteRows} from './sprites.mjs'

const SUITES = {
  keystroke: keystrokeRows,
  running: runningRows,
  processes: processRows,
  lyric: lyricRows,
  rewind: rewindRows,
  sprites: spriteRows,
  memory: memoryRows,
  page: pageRows,
  opening: openingRows,
  command: commandRows,
}
const WIDTHS = [56, 16, 16, 6, 10, 7]

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)
if (!chosen.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`The suites are: ${Object.keys(SUITES).join(', ')}.`)
  process.exit(2)
}

const browser = await chromium.launch({executablePath: findOrInstallChromium(), args: LAUNCH_ARGS})
const verse = await serveBuild()
const floor = await serveBuild('tests/bench/floor')

async function open({url}) {
  const context = await browser.newContext({
    viewport: {width: 1280, height: 800},
    serviceWorkers: 'block',
  })
  const page = await context.newPage()
  page.setDefaultTimeout(120_000)
  await page.goto(url)
  return versePage(page)
}

function print(cells) {
  console.log(cells.map((cell, index) => cell.padEnd(WIDTHS[index] ?? 0)).join(' '))
}

console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`)
print(['', 'Verse', 'beside', 'ratio', 'spread', 'target'])
try {
  for (const name of chosen) {
    let baselines
    const rows = SUITES[name]({
      browser,
      folder: verse.folder,
      openVerse: () => open(verse),
      openFloor: () => open(floor),
      /** The next baseline gets a new worker, as each RUN does. */
      coolBaselines: () => baselines?.evaluate(() => globalThis.coolBaselines()),
      async baseline(...request) {
        baselines ??= (await open(floor)).page
        return baselines.evaluate((args) => globalThis.baseline(...args), request)
      },
    })
    for await (const {holds, ...row} of rows) {
      print([...Object.values(row), row.target && (holds ? 'holds' : 'MISSED')])
      if (!holds) process.exitCode = 1
    }
    await baselines?.context().close()
  }
} finally {
  await Promise.all([browser.close(), verse.close(), floor.close()])
}
