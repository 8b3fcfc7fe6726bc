// Finds a Firefox for `npm run test:firefox`, and installs one if there is none.
import {join} from 'node:path'
import {installWithApt, isProgram, namedBySetting, onPath} from './installing.mjs'

const USUAL_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)']]
    .filter(Boolean)
    .map((folder) => join(folder, 'Mozilla Firefox/firefox.exe')),
]

export function findOrInstallFirefox() {
  const path = namedBySetting('FIREFOX') ?? find() ?? (installWithApt('firefox-esr') && find())
  if (!path) throw new Error('Firefox could not be installed. Set FIREFOX to the path of one.')
  return path
}

function find() {
  return [...['firefox-esr', 'firefox'].flatMap(onPath), ...USUAL_PLACES].find(isProgram)
}
