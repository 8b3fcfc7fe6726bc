// The script of every thread that runs a user's program.
import type {MessagePort as NodePort} from 'node:worker_threads'
import {Guard} from '../../engine/guard'
import {hostChecker} from '../../sandbox/inside/check-host'
import {elapsed} from '../../sandbox/inside/clock'
import {hostPlay} from '../../sandbox/inside/play-host'
import {stripGlobals} from '../../sandbox/inside/realm'
import type {Role} from '../../sandbox/messages'

/** `repl` plays, and lets the lease stop an endless loop. */
export type ThreadRole = Role | 'repl'

interface Setup {
  role: ThreadRole
  port: NodePort
  /** Holds 1 when the code that is running should give up. */
  lease: Int32Array
}

const {exchange} = Atomics

export function start({role, port, lease}: Setup, thread: NodeJS.Process): void {
  // First, or the checker would take Node's globals for built-ins, and put them back after a check.
  stripGlobals()
  const wasRevoked = () => exchange(lease, 0, 0) === 1
  if (role === 'check') hostChecker(asInBrowser(port), {wasRevoked}, {makesOneReport: true})
  const guard = role === 'repl' ? guardFor(port, wasRevoked) : undefined
  const onUncaught = role === 'check' ? undefined : hostPlay(asInBrowser(port), guard)
  thread.on('unhandledRejection', (error) => onUncaught?.(error))
}

/** For its own `onmessage`, Node loads a whole HTTP client, which needs the globals that are gone. */
function asInBrowser(port: NodePort): MessagePort {
  const outer = {postMessage: port.postMessage.bind(port)} as MessagePort
  port.on('message', (data) => outer.onmessage?.({data} as MessageEvent))
  return outer
}

function guardFor(port: NodePort, wasRevoked: () => boolean): Guard {
  // A thread that takes a message is in no endless loop, so the revocation has come too late.
  port.on('message', wasRevoked)
  const guard = new Guard({now: elapsed, isSuperseded: wasRevoked})
  guard.release()
  return guard
}
