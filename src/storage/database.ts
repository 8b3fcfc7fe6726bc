import {createStore, delMany, get, promisifyRequest, set, update, type UseStore} from 'idb-keyval'

/** A browser can leave a request to open its database unanswered for good. */
const OPEN_MILLISECONDS = 5000

/** Verse's records in IndexedDB. A write resolves only when its transaction has committed. */
export class Database {
  private store?: UseStore

  get(key: string): Promise<unknown> {
    return this.use((store) => get(key, store))
  }

  put(key: string, record: unknown): Promise<void> {
    return this.use((store) => set(key, record, store))
  }

  /** Reads and writes in one transaction. If `change` throws, nothing is written. */
  update(key: string, change: (stored: unknown) => unknown): Promise<void> {
    return this.use((store) => update(key, change, store))
  }

  delete(keys: string[]): Promise<void> {
    return this.use((store) => delMany(keys, store))
  }

  keysUnder(prefix: string): Promise<string[]> {
    return this.use((store) =>
      store('readonly', async (records) => {
        const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`)
        return (await promisifyRequest(records.getAllKeys(range))).map(String)
      }),
    )
  }

  private async use<Result>(action: (store: UseStore) => Promise<Result>): Promise<Result> {
    try {
      return await action(this.store ?? (await this.connect()))
    } catch (error) {
      if (!(error instanceof DOMException) || error.name === 'QuotaExceededError') throw error
      // The connection may have been closed, and idb-keyval would go on using it.
      this.store = undefined
      return action(await this.connect())
    }
  }

  private async connect(): Promise<UseStore> {
    const store = createStore('verse', 'records')
    const opened = store('readonly', ({transaction: {db}}) => {
      // Stand aside for a newer Verse that upgrades the database, or for someone who deletes it.
      db.onversionchange = () => db.close()
    })
    const silence = new Promise((_, reject) => {
      setTimeout(reject, OPEN_MILLISECONDS, new Error('it does not answer'))
    })
    await Promise.race([opened, silence])
    return (this.store = store)
  }
}

/** Completes the sentence "Not saved: …". */
export function reasonFor(error: unknown): string {
  const name = error instanceof Error ? error.name : ''
  if (name === 'QuotaExceededError') return "the browser's storage is full"
  if (name === 'SecurityError') return 'the browser does not allow storage on this page'
  if (!globalThis.indexedDB) return 'this browser window has no storage'
  return `the browser's storage failed (${error instanceof Error ? error.message : 'it gave no reason'})`
}
