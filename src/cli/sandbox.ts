import {Worker, type TransferListItem} from 'node:worker_threads'
import type {Sandbox} from '../sandbox/sandbox'
import type {ThreadRole} from './inside/worker'
import workerScript from './inside/worker?script'

export interface ThreadSandbox extends Sandbox {
  /** Resolves to the reason if the thread ends by itself, after all that it has sent. */
  died: Promise<string>
}

/** Code that `vm` has compiled cannot `import()`, and nor can any that it evaluates. */
const BOOT = `
  const {script, ...setup} = require('node:worker_threads').workerData
  require('node:vm').runInThisContext('(() => {' + script + '; return verse})()').start(setup, process)`

/** The page's sandbox on a thread. Programs get none of Node's APIs, but it is no wall: see the manual. */
export function openSandbox(role: ThreadRole): ThreadSandbox {
  const channel = new MessageChannel()
  const interrupt = new MessageChannel()
  const lease = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(BOOT, {
    eval: true,
    env: {},
    workerData: {script: workerScript, role, lease, port: channel.port2},
    transferList: [channel.port2 as unknown as TransferListItem],
  })
  const failed = new Promise<unknown>((resolve) => worker.on('error', resolve))
  const closed = new Promise((resolve) => channel.port1.addEventListener('close', resolve))
  interrupt.port2.onmessage = () => Atomics.store(lease, 0, 1)

  return {
    ports: {worker: channel.port1, interrupt: interrupt.port1},
    died: closed.then(() => failed).then(reasonFor),
    close() {
      channel.port1.close()
      interrupt.port1.close()
      void worker.terminate()
    },
  }
}

function reasonFor(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? 'The program ran out of memory.'
    : `Verse itself failed while it ran the program: ${error}`
}
