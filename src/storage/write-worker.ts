// The other end of `BackgroundWriter`.
import type {Replacement} from './background-writer'
import {Database} from './database'
import {isSameRevision, readRecord, stampSchema} from './records'

const database = new Database()
let last = Promise.resolve()

async function replace({key, record, expected}: Replacement): Promise<boolean> {
  try {
    await database.update(key, (stored) => {
      const found = stored === undefined ? undefined : readRecord(stampSchema, stored).revision
      if (isSameRevision(found, expected)) return record
      throw new Error('Another tab has written since.')
    })
    return true
  } catch {
    return false
  }
}

onmessage = ({data}: MessageEvent<Replacement>) => {
  last = last.then(async () => postMessage(await replace(data)))
}
