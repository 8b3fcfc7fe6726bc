import type {CheckHost} from '../../engine/check-events'
import {Checker} from '../../engine/checker'
import {BuildPatcher} from '../build-patch'
import type {FromChecker, ToChecker} from '../messages'
import {nextTask} from '../next-task'
import {CheckReporter} from './check-reporter'
import {elapsed, realClock} from './clock'
import type {Lease} from './lease'
import {snapshotBuiltins} from './realm'

const {setTimeout} = globalThis

interface Job {
  reporter: CheckReporter
  /** Resolves to false if it was cut short. */
  run(): Promise<boolean>
}

/** Checks each edit that comes through `port`, and drops one as soon as a newer one is there. */
export function hostChecker(
  port: MessagePort,
  lease: Pick<Lease, 'wasRevoked'>,
  options: Pick<CheckHost, 'makesOneReport'> = {},
): void {
  const send: (message: FromChecker) => void = port.postMessage.bind(port)
  const restoreBuiltins = snapshotBuiltins()
  const patcher = new BuildPatcher()
  const probedPatcher = new BuildPatcher()
  let current: Job | undefined
  let next: Job | undefined
  let endRest: (() => void) | undefined

  const checker = new Checker({
    ...options,
    clock: realClock(),
    random: Math.random,
    now: elapsed,
    isSuperseded() {
      // Only a slow step asks, and the watchdog must not take its silence for a hang.
      current?.reporter.flush(true)
      return lease.wasRevoked()
    },
    async nextTurn() {
      current?.reporter.flush(false)
      await nextTask()
      return next === undefined
    },
    async rest(milliseconds) {
      current?.reporter.flush(false)
      await new Promise<void>((resolve) => setTimeout((endRest = resolve), milliseconds))
      return next === undefined
    },
    emit: (event) => current?.reporter.add(event),
  })

  async function work(): Promise<void> {
    while (next) {
      const job = (current = next)
      next = undefined
      const isDone = await job.run().finally(restoreBuiltins)
      if (isDone) continue
      // An interrupt that was meant for an earlier edit may come late. Then this one runs again.
      await nextTask()
      next ??= job
    }
    current = undefined
  }

  port.onmessage = ({data}: MessageEvent<ToChecker>) => {
    if (data.type === 'saved state') return checker.setSavedState(data.text)
    if (data.type === 'inspect') {
      const build = probedPatcher.buildFrom(data.patch)
      next = {
        reporter: new CheckReporter(data.edit, false, send),
        run: () => checker.inspect(build),
      }
    } else {
      const {edit, patch, stuck, announcesAll} = data
      send({edit, events: [], isPinned: false})
      const build = patcher.buildFrom(patch)
      next = {
        reporter: new CheckReporter(edit, announcesAll, send),
        run: () => checker.check(build, stuck),
      }
    }
    endRest?.()
    if (!current) void work()
  }
}
