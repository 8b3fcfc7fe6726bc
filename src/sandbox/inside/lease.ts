declare function importScripts(url: string): void

const load = importScripts.bind(globalThis)

/**
 * Lets a busy worker learn that it should give up. It cannot read messages, and shared memory needs
 * headers that a static host may not send. But it can try to load an empty script, whose address
 * its frame revokes as the signal. Ending the worker instead would cost a restart on every key, and
 * Chromium lets an ended worker spin on for two more seconds.
 */
export class Lease {
  private url?: string

  renew(url: string): void {
    // Where a browser never loads it, do without: the supervisor then falls back on a restart.
    this.url = loads(url) ? url : undefined
  }

  /** True once for each revocation. It takes a few milliseconds. */
  wasRevoked(): boolean {
    if (this.url === undefined || loads(this.url)) return false
    this.url = undefined
    return true
  }
}

function loads(url: string): boolean {
  try {
    load(url)
    return true
  } catch {
    return false
  }
}
