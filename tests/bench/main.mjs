// `npm run bench`: every figure is a ratio within this run. docs/speed.md gives the method.
import {cpus} from 'node:os'
import {chromium} from 'playwright-core'
import {findOrInstallChromium, LAUNCH_ARGS} from '../support/chromium.mjs'
import {serveBuild} from '../support/site.mjs'
import {versePage} from '../support/verse-page.mjs'
import {keystrokeRows} from './keystroke.mjs'
import {openingRows} from './opening.mjs'

const SUITES = {keystroke: keystrokeRows, opening: openingRows}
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
  await page.goto(url)
  return versePage(page)
}

console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`)
const rows = []
try {
  const tools = {openVerse: () => open(verse), openFloor: () => open(floor)}
  for (const name of chosen) for await (const row of SUITES[name](tools)) rows.push(row)
} finally {
  await Promise.all([browser.close(), verse.close(), floor.close()])
}
console.table(Object.fromEntries(rows.map(({what, ...figures}) => [what, figures])))
process.exitCode = rows.every(({holds}) => holds) ? 0 : 1
