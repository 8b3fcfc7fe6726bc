// Finds a Chrome or Chromium for the browser tests and the benchmark, and installs one if there is none.
import {spawnSync} from 'node:child_process'
import {accessSync, constants, statSync} from 'node:fs'
import {createRequire} from 'node:module'
import {delimiter, dirname, join} from 'node:path'
import {chromium} from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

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
  const setting = process.env.CHROMIUM
  if (setting) {
    const path = [setting, ...onPath(setting)].find(isProgram)
    if (!path) throw new Error(`CHROMIUM is set to "${setting}", which is not a program.`)
    return path
  }
  const path = find() ?? installPlaywrights() ?? installDebians()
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
  if (!onPath('apt-get').some(isProgram)) return undefined
  console.log("That download failed. Installing Debian's chromium package instead…")
  const apt = [...(process.getuid() === 0 ? [] : ['sudo']), 'apt-get', '-qq']
  run([...apt, 'update'])
  run([...apt, 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'])
  return find()
}

function run([command, ...args], timeout) {
  const env = {...process.env, DEBIAN_FRONTEND: 'noninteractive'}
  return spawnSync(command, args, {stdio: 'inherit', env, timeout}).status === 0
}

function onPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
