import type {Revision} from './records'

export interface Replacement {
  key: string
  record: unknown
  /** The stored record is replaced only if it has this revision. With none, there must be no record. */
  expected: Revision | undefined
}

/** Writes large records from a worker, because IndexedDB would stall the page as it copied them. */
export class BackgroundWriter {
  private worker?: Worker
  /** The worker answers in order. */
  private readonly waiting: ((isWritten: boolean) => void)[] = []

  /** Resolves to whether the write has committed. If not, a write from the page finds out why. */
  replace(replacement: Replacement): Promise<boolean> {
    return new Promise((resolve) => {
      ;(this.worker ??= this.start()).postMessage(replacement)
      this.waiting.push(resolve)
    })
  }

  private start(): Worker {
    const worker = new Worker(new URL('./write-worker.ts', import.meta.url), {type: 'module'})
    worker.onmessage = ({data}: MessageEvent<boolean>) => this.waiting.shift()?.(data)
    worker.onerror = () => {
      worker.terminate()
      this.worker = undefined
      for (const resolve of this.waiting.splice(0)) resolve(false)
    }
    return worker
  }
}
