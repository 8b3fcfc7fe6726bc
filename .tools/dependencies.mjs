// A stamp in node_modules says which lockfile it was installed from.
import {createHash} from 'node:crypto'
import {existsSync, readFileSync, writeFileSync} from 'node:fs'

export const root = new URL('..', import.meta.url)
const stamp = new URL('node_modules/.installed-from', root)

function lockHash() {
  return createHash('sha256')
    .update(readFileSync(new URL('package-lock.json', root)))
    .digest('hex')
}

export function isInstalled() {
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === lockHash()
}

export function noteInstalled() {
  // All of them are devDependencies, so `--omit=dev` installs none.
  if (existsSync(new URL('node_modules/vite', root))) writeFileSync(stamp, lockHash())
}
