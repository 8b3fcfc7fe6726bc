// Finds a Chrome or Chromium for the browser tests and the benchmark, and installs one if there is none.
import {spawnSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {chromium} from 'playwright-core'
import {installWithApt, isProgram, namedBySetting, onPath, run} from './installing.mjs'

/** The headless shell comes first, because it opens a page in much less time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
]

const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
]

export const LAUNCH_ARGS = ['--disable-background-networking', '--disable-component-update']

export function findOrInstallChromium() {
  const path = namedBySetting('CHROMIUM') ?? find() ?? installPlaywrights() ?? installDebians()
  if (!path) throw new Error('Chromium could not be installed. Set CHROMIUM to the path of one.')
  return path
}

function find() {
  return [...NAMES.flatMap(onPath), ...USUAL_PLACES, chromium.executablePath()].find(isProgram)
}

function installPlaywrights() {
  console.log("No Chrome or Chromium was found. Installing Playwright's Chromium…")
  const folder = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'))
  const cli = [process.execPath, join(folder, 'cli.js')]
  if (!run([...cli, 'install', '--no-shell', 'chromium'], 180_000)) return undefined
  const starts = () => spawnSync(chromium.executablePath(), ['--version']).status === 0
  if (process.platform === 'linux' && !starts()) run([...cli, 'install-deps', 'chromium'])
  return find()
}

function installDebians() {
  return ['chromium-headless-shell', 'chromium'].some(installWithApt) ? find() : undefined
}
