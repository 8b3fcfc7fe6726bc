// The process that holds a program's thread. It runs no user's code itself, so it can always listen.
import {MessageChannel, Worker} from 'node:worker_threads'
import {LogGate} from '../../sandbox/log-gate'
import type {FromPlayer, ToPlayer} from '../../sandbox/messages'
import {SIGNALS} from '../signals'
import script from './worker?script'

/** A checker's messages pass through too, and none of them concerns the gate. */
export type ToRelay = 'interrupt' | {data: ToPlayer; hasGate: boolean}
export type FromRelay = {data: FromPlayer} | {fault: string}

/** Code that `vm` has compiled cannot `import()`, and nor can any that it evaluates. */
const BOOT = `
  const {script, ...setup} = require('node:worker_threads').workerData
  require('node:vm').runInThisContext('(() => {' + script + '; return verse})()').start(setup, process)`

const {port1: port, port2} = new MessageChannel()
const lease = new Int32Array(new SharedArrayBuffer(4))
const gate = new LogGate()
const worker = new Worker(BOOT, {
  eval: true,
  env: {},
  workerData: {script, role: process.argv[2], lease, port: port2},
  transferList: [port2],
})

function send(message: FromRelay, onSent = () => {}): void {
  process.send!(message, onSent)
}

/** `exit` would wait for the thread, which may be inside an operation that never ends. */
function end(): void {
  process.kill(process.pid, 'SIGKILL')
}

process.on('message', (message: ToRelay) => {
  if (message === 'interrupt') return void Atomics.store(lease, 0, 1)
  const {data, hasGate} = message
  port.postMessage(hasGate ? {...data, gate: gate.memory} : data)
  if (data.type === 'shown' || data.type === 'stop') gate.open()
})

port.on('message', (data: FromPlayer) => {
  if (data.type === 'lines') gate.noteHeard(data.lines)
  send({data})
})

worker.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') end()
  else send({fault: String(error)}, end)
})

// The command may still want the last state, and ends this process when it is done.
for (const signal of SIGNALS) process.on(signal, () => {})
process.on('disconnect', end)
// The command may have gone while this was starting.
if (!process.connected) end()
