// Opening Verse with 500 projects, beside opening it with one.
import {rawRecords} from '../support/storage.mjs'
import {program} from './program.mjs'
import {alternate, compare} from './statistics.mjs'

export async function* openingRows({openVerse}) {
  const pages = {ours: await withProjects(openVerse, 500), beside: await withProjects(openVerse, 1)}
  const thrice = (verse) => async () => [
    await timeOpening(verse),
    await timeOpening(verse),
    await timeOpening(verse),
  ]
  const samples = await alternate(5, {ours: thrice(pages.ours), beside: thrice(pages.beside)})
  for (const {page} of Object.values(pages)) await page.context().close()
  yield compare('opening with 500 projects, beside one', {...samples, atMost: 1.2})
}

async function withProjects(openVerse, count) {
  const verse = await openVerse()
  await verse.paste(program(100))
  await verse.saved()
  const others = Array.from({length: count - 1}, (_, n) => [
    `project/${n}`,
    {
      version: 1,
      name: `Project ${n}`,
      files: [{name: 'main.js', text: program(1000)}],
      updatedAt: n,
      revision: {tab: 'bench', count: n},
    },
  ])
  await rawRecords(verse.page, Object.fromEntries(others))
  await verse.page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('[aria-label="Code"]')) globalThis.openedAt ??= performance.now()
    }).observe(document, {childList: true, subtree: true})
  })
  await timeOpening(verse)
  return verse
}

/** From the start of navigation until the editor holds the project. */
async function timeOpening(verse) {
  await verse.page.reload()
  await verse.verdict()
  return verse.page.evaluate(() => globalThis.openedAt)
}
