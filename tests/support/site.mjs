import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {preview} from 'vite'

const project = fileURLToPath(new URL('../..', import.meta.url))

/** Builds the page in `root` for production, and serves it on loopback under a sub-path. */
export async function serveBuild(root = '.') {
  const home = mkdtempSync(join(tmpdir(), 'verse-site-'))
  const folder = join(home, 'dist')
  build(folder, root, '--base', './')
  const {url, close} = await serveFolder(folder)
  return {url, folder, close: () => close().then(() => rmSync(home, {recursive: true}))}
}

/** Builds the `verse` command beside a built page, as in the package. Returns its script. */
export function buildCommand(siteFolder) {
  const home = dirname(siteFolder)
  build(join(home, 'lib'), '--config', 'vite.cli.config.ts')
  writeFileSync(join(home, 'package.json'), '{"type": "module"}')
  return join(home, 'lib/verse.js')
}

/** In a process of its own, because Vitest's NODE_ENV would make this a development build. */
function build(outDir, ...args) {
  execFileSync(
    process.execPath,
    [
      'node_modules/vite/bin/vite.js',
      'build',
      ...args,
      '--outDir',
      outDir,
      '--emptyOutDir',
      '-l',
      'warn',
    ],
    {cwd: project, stdio: 'inherit', env: {...process.env, NODE_ENV: 'production'}},
  )
}

export async function serveFolder(outDir) {
  const server = await preview({
    configFile: false,
    logLevel: 'warn',
    appType: 'mpa',
    base: '/some/sub-path/',
    build: {outDir},
    preview: {host: '127.0.0.1', port: 0},
  })
  return {url: server.resolvedUrls.local[0], close: () => server.close()}
}
