// Installs the locked dependencies if they are missing or out of date. It needs only Node.
import {spawnSync} from 'node:child_process'
import {isInstalled, noteInstalled, root} from './dependencies.mjs'

// An outer npm hands its flags down, as in `npm install --global` and `npm pack --dry-run`.
const FLAGS = '--include=dev --global=false --dry-run=false --ignore-scripts --no-audit'

if (!isInstalled()) {
  console.log('Installing dependencies…')
  const {status} = spawnSync(`npm ci ${FLAGS} --loglevel=warn`, {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  })
  if (status !== 0) {
    console.error('The dependencies could not be installed. npm gives the reason above.')
    process.exit(1)
  }
  noteInstalled()
}
