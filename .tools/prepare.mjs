// npm runs this before it packs or links Verse, also to install it from Git. That needs a build.
import {spawnSync} from 'node:child_process'
import {realpathSync} from 'node:fs'
import {noteInstalled} from './dependencies.mjs'

const {npm_command, npm_config_global, npm_config_local_prefix = '.'} = process.env

// It also runs this after installing Verse's own dependencies, and whatever comes next builds.
const isOwnInstall =
  ['ci', 'install'].includes(npm_command) &&
  npm_config_global !== 'true' &&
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
