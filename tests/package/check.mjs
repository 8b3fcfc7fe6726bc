// Installs the package into an empty folder elsewhere, and uses every command there.
//
//   node tests/package/check.mjs tarball   packs the build that is in dist and lib
//   node tests/package/check.mjs git       has npm clone and build the last commit
import assert from 'node:assert/strict'
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {tryEveryCommand} from './commands.mjs'

const ROOT = new URL('../..', import.meta.url)
const CONTENTS = ['LICENSE', 'README.md', 'dist', 'lib', 'package.json', 'verse.d.ts']
const MOST_BYTES = 3_500_000

const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--loglevel=error'], {cwd, encoding: 'utf8', timeout: 600_000})

/** Each gives the arguments of `npm install`. */
const SOURCES = {
  tarball(scratch) {
    const output = npm(ROOT, 'pack', '--ignore-scripts', '--json', '--pack-destination', scratch)
    const [{filename, size}] = JSON.parse(output.slice(output.search(/^\[/m)))
    assert.ok(size < MOST_BYTES, `The tarball has grown to ${size} bytes.`)
    return [join(scratch, filename), '--offline']
  },
  git: () => [`git+${ROOT.href.replace(/\/$/, '')}`],
}

function checkContents(home) {
  const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'))
  const installed = join(home, 'node_modules/verse-ide')
  assert.deepEqual(visible(join(home, 'node_modules')), ['verse-ide'])
  assert.deepEqual(readdirSync(installed).toSorted(), CONTENTS)

  // One library each of the page, a worker, the player, the service worker and the command.
  const notices = readFileSync(join(installed, 'dist/licences.txt'), 'utf8')
  for (const name of ['react', 'prettier', 'preact', 'workbox-core', 'commander']) {
    assert.ok(notices.includes(`=\n${name} `), `The licence of ${name} is missing.`)
  }
}

function checkTypes(home) {
  writeFileSync(join(home, 'typed.ts'), 'const numbers: number[] = range(1)(3)')
  const tsc = fileURLToPath(new URL('node_modules/typescript/bin/tsc', ROOT))
  const args = [tsc, '--noEmit', '--lib', 'ES2023', '--types', 'verse-ide', 'typed.ts']
  execFileSync(process.execPath, args, {cwd: home, stdio: 'inherit'})
}

const sources = process.argv.slice(2)
if (sources.length === 0 || !sources.every((source) => Object.hasOwn(SOURCES, source))) {
  console.error(`Name where to install from: ${Object.keys(SOURCES).join(', ')}`)
  process.exit(2)
}

for (const source of sources) {
  const scratch = mkdtempSync(join(tmpdir(), 'verse-package-'))
  try {
    const home = join(scratch, 'my programs')
    mkdirSync(home)
    npm(home, 'install', '--prefix', home, '--no-audit', ...SOURCES[source](scratch))
    checkContents(home)
    checkTypes(home)
    await tryEveryCommand(home)
    console.log(`Installed from ${source}, every command works.`)
  } finally {
    rmSync(scratch, {recursive: true, maxRetries: 5})
  }
}
