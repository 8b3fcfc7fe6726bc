import {createStore, del, get, set, type UseStore} from 'idb-keyval'

/** Verse's records in IndexedDB. A write resolves only when its transaction has committed. */
export class Database {
  private store?: UseStore

  get(key: string): Promise<unknown> {
    return this.use((store) => get(key, store))
  }

  /** Putting `undefined` deletes the record. */
  put(key: string, record: unknown): Promise<void> {
    return this.use((store) => (record === undefined ? del(key, store) : set(key, record, store)))
  }

  private async use<Result>(action: (store: UseStore) => Promise<Result>): Promise<Result> {
    try {
      return await action((this.store ??= createStore('verse', 'records')))
    } catch (error) {
      // idb-keyval holds on to a connection that has failed, so the next try gets a new one.
      this.store = undefined
      throw error
    }
  }
}

/** Completes the sentence "Not saved: …". */
export function reasonFor(error: unknown): string {
  const name = error instanceof Error ? error.name : ''
  if (name === 'QuotaExceededError') return "the browser's storage is full"
  if (name === 'SecurityError') return 'the browser does not allow storage on this page'
  if (!globalThis.indexedDB) return 'this browser window has no storage'
  return `the browser's storage failed (${error instanceof Error ? error.message : error})`
}
