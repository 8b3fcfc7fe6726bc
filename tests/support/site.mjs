import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {preview} from 'vite'

const project = fileURLToPath(new URL('../..', import.meta.url))

/** Builds the page in `root` for production, and serves it on loopback under a sub-path. */
export async function serveBuild(root = '.') {
  const outDir = mkdtempSync(join(tmpdir(), 'verse-site-'))
  // A process of its own, because Vitest's NODE_ENV would make this a development build.
  execFileSync(
    process.execPath,
    [
      'node_modules/vite/bin/vite.js',
      'build',
      root,
      '--outDir',
      outDir,
      '--emptyOutDir',
      '--base',
      './',
      '-l',
      'warn',
    ],
    {cwd: project, stdio: 'inherit', env: {...process.env, NODE_ENV: 'production'}},
  )
  const {url, close} = await serveFolder(outDir)
  return {url, folder: outDir, close: () => close().then(() => rmSync(outDir, {recursive: true}))}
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
