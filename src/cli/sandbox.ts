import {Worker, type TransferListItem} from 'node:worker_threads'
import type {Role} from '../sandbox/messages'
import type {Sandbox} from '../sandbox/sandbox'
import workerScript from './inside/worker?script'

/** Code that `vm` has compiled cannot `import()`, and nor can any that it evaluates. */
const BOOT = `
  const {script, ...setup} = require('node:worker_threads').workerData
  require('node:vm').runInThisContext('(() => {' + script + '; return verse})()').start(setup, process)`

/** The page's sandbox on a thread. Programs get none of Node's APIs, but it is no wall: see the manual. */
export function openSandbox(role: Role): Sandbox {
  const channel = new MessageChannel()
  const interrupt = new MessageChannel()
  const lease = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(BOOT, {
    eval: true,
    env: {},
    workerData: {script: workerScript, role, lease, port: channel.port2},
    transferList: [channel.port2 as unknown as TransferListItem],
  })
  // It has run out of memory. As in a browser, that shows as silence.
  worker.on('error', () => {})
  interrupt.port2.onmessage = () => Atomics.store(lease, 0, 1)

  return {
    ports: {worker: channel.port1, interrupt: interrupt.port1},
    close() {
      channel.port1.close()
      interrupt.port1.close()
      void worker.terminate()
    },
  }
}
