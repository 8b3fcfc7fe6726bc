import {fork} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import type {Sandbox} from '../sandbox/sandbox'
import type {FromRelay, ToRelay} from './inside/relay'
import type {ThreadRole} from './inside/worker'
import {SIGNALS} from './signals'

const RELAY = fileURLToPath(new URL(/* @vite-ignore */ 'relay.js', import.meta.url))

export interface ProcessSandbox extends Sandbox {
  /** Resolves to the reason if it ends by itself, after all that it has sent. */
  died: Promise<string>
}

/**
 * The page's sandbox in a process, since an array that outgrows V8 ends all the threads of one.
 * Programs get none of Node's APIs, but it is no wall: see the manual.
 */
export function openSandbox(role: ThreadRole): ProcessSandbox {
  const worker = new MessageChannel()
  const interrupt = new MessageChannel()
  // Node would read these certificates as it starts, and the relay makes no connections.
  const env = {...process.env, NODE_EXTRA_CA_CERTS: undefined}
  const child = fork(RELAY, [role], {env, serialization: 'advanced', stdio: 'ignore', execArgv: []})
  // What cannot be sent was for a process that has ended, and that is told by `died`.
  const send = (message: ToRelay) => child.send(message, () => {})
  let fault: string | undefined

  // Memory cannot be shared with a process, so the relay keeps the log's gate.
  worker.port2.onmessage = ({data: {gate, ...data}}) => send({data, hasGate: gate !== undefined})
  interrupt.port2.onmessage = () => send('interrupt')
  child.on('message', (message: FromRelay) => {
    if ('fault' in message) fault = message.fault
    else worker.port2.postMessage(message.data)
  })
  child.on('error', (error) => (fault = String(error)))

  const died = new Promise<string>((resolve) => {
    child.on('close', (_, signal) => {
      // One of these has come to the whole job, before the relay was ready to ignore it.
      if (child.killed || SIGNALS.some((name) => name === signal)) return
      const reason = fault
        ? `Verse itself failed while it ran the program: ${fault}`
        : 'The program ran out of memory.'
      worker.port1.addEventListener('close', () => resolve(reason))
      worker.port2.close()
    })
  })

  return {
    ports: {worker: worker.port1, interrupt: interrupt.port1},
    died,
    close() {
      worker.port1.close()
      interrupt.port1.close()
      child.kill('SIGKILL')
      // The command need not wait while the system clears it away.
      child.unref()
      child.channel?.unref()
    },
  }
}
