// npm runs this before it packs or links Verse, also to install it from Git. That needs a build.
import {spawnSync} from 'node:child_process'
import {realpathSync} from 'node:fs'
import {noteInstalled} from './dependencies.mjs'

const {
  npm_command,
  npm_config_global,
  npm_config_install_links,
  npm_config_local_prefix = '.',
} = process.env
const isGlobal = npm_config_global === 'true'

// Here npm would link the command to its temporary clone, delete that, and report success.
const isInClone = '_PACOTE_NO_PREPARE_' in process.env
if (isGlobal && isInClone && npm_config_install_links !== 'true') {
  console.error('To install Verse globally from Git, add --install-links to the command.')
  process.exit(1)
}

// It also runs this after installing Verse's own dependencies, and whatever comes next builds.
const isOwnInstall =
  ['ci', 'install'].includes(npm_command) &&
  !isGlobal &&
  realpathSync(npm_config_local_prefix) === realpathSync('.')

if (isOwnInstall) {
  noteInstalled()
} else {
  const {status} = spawnSync('npm run --silent build', {
    shell: true,
    env: {...process.env, NODE_ENV: 'production'},
    // Scripts read the tarball's name from the output of `npm pack`.
    stdio: ['ignore', process.stderr, process.stderr],
  })
  process.exitCode = status ?? 1
}
