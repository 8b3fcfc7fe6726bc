/** Puts `records` straight into Verse's database, and returns all that it then holds. */
export function rawRecords(page, records = {}) {
  return page.evaluate(async (entries) => {
    const done = (request, event = 'onsuccess') =>
      new Promise((resolve, reject) => Object.assign(request, {[event]: resolve, onerror: reject}))
    const opening = indexedDB.open('verse')
    opening.onupgradeneeded = () => opening.result.createObjectStore('records')
    await done(opening)
    const transaction = opening.result.transaction('records', 'readwrite')
    const store = transaction.objectStore('records')
    for (const [key, record] of entries) store.put(record, key)
    const [keys, values] = [store.getAllKeys(), store.getAll()]
    await done(transaction, 'oncomplete')
    opening.result.close()
    return Object.fromEntries(keys.result.map((key, index) => [key, values.result[index]]))
  }, Object.entries(records))
}

/** The name and bytes of the file that `action` downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()])
  const buffer = Buffer.concat(await (await download.createReadStream()).toArray())
  return {name: download.suggestedFilename(), mimeType: 'application/octet-stream', buffer}
}

export async function upload(verse, item, ...files) {
  const [chooser] = await Promise.all([verse.page.waitForEvent('filechooser'), verse.menu(item)])
  await chooser.setFiles(files.map((file) => ({mimeType: 'application/octet-stream', ...file})))
}
