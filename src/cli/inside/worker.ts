// The script of every thread that runs a user's program.
import {hostChecker} from '../../sandbox/inside/check-host'
import {hostPlay} from '../../sandbox/inside/play-host'
import {stripGlobals} from '../../sandbox/inside/realm'
import type {Role} from '../../sandbox/messages'

interface Setup {
  role: Role
  port: MessagePort
  /** Holds 1 when a running check should give up. */
  lease: Int32Array
}

const {exchange} = Atomics

export function start({role, port, lease}: Setup, thread: NodeJS.Process): void {
  const wasRevoked = () => exchange(lease, 0, 0) === 1
  const onUncaught = role === 'play' ? hostPlay(port) : undefined
  if (role === 'check') hostChecker(port, {wasRevoked}, {makesOneReport: true})
  thread.on('unhandledRejection', (error) => onUncaught?.(error))

  // Node loads this class when the first message comes, and needs its globals for that.
  void MessageEvent
  stripGlobals()
}
