// Vite's own `build.license` sees neither workers nor `?script` entries, and so would miss Babel.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

const PACKAGE_FOLDER = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/
const NOTICE_FILE = /^(licen[cs]e|notice|third-party-notices)/i

/** The service worker is bundled apart, by Workbox, whose parts share one licence. */
const UNSEEN = ['node_modules/workbox-core']

/** `plugin` notes the libraries in each build that it is part of. */
export function librariesWatcher() {
  const folders = new Set(UNSEEN)
  const plugin = {
    name: 'verse:libraries',
    renderChunk(_code, {moduleIds}) {
      for (const id of moduleIds) {
        const [folder] = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/')) ?? []
        if (folder) folders.add(folder)
      }
    },
  }
  const noticesText = () =>
    [
      'Verse holds these libraries, each under its own licence.\n',
      ...new Set([...folders].map(noticeOf).toSorted()),
    ].join(`\n${'='.repeat(80)}\n`)
  return {plugin, noticesText}
}

function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8').trim()
  const {name, version, license, author} = JSON.parse(read('package.json'))
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map(read)
  if (texts.length === 0 && author) texts.push(`By ${author.name ?? author}`)
  return `${[`${name} ${version} (${license})`, ...texts].join('\n\n')}\n`
}
