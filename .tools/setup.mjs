// Installs the locked dependencies if they are missing or out of date. It needs only Node.
import {spawnSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {existsSync, readFileSync, writeFileSync} from 'node:fs'

const root = new URL('..', import.meta.url)
const stamp = new URL('node_modules/.installed-from', root)
const lockHash = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockHash) {
  console.log('Installing dependencies…')
  const {status} = spawnSync('npm ci --include=dev --no-audit --loglevel=warn', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  })
  if (status !== 0) {
    console.error('The dependencies could not be installed. npm gives the reason above.')
    process.exit(1)
  }
  writeFileSync(stamp, lockHash)
}
