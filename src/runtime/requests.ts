import {Effect} from './effects'
import {EffectError} from './errors'
import type {Process} from './process'
import type {Routine} from './values'
import type {Wait} from './wait'

/** What only a host can do. The first four need a runtime that was started with `--allow-exec`. */
export type HostRequest = {
  /** The REPL that it comes from, if its host has asked to be told. */
  shell?: number
} & (
  | {type: 'exec'; program: string; args: string[]}
  | {type: 'open_url'; url: string}
  | {type: 'fread'; path: string}
  | {type: 'fdump'; path: string; text: string}
  | {type: 'print' | 'crash'; text: string}
  | {type: 'ask'; prompt: string}
  /** The answer is the index of a label. */
  | {type: 'select'; prompt: string; labels: string[]}
)

export type HostAnswer = {text: string} | {error: string}

/** A process prints this much before it waits for the host to catch up. A line counts for a little more. */
const MOST_UNCONFIRMED = 100_000
const LINE_COST = 200

const unconfirmed = new WeakMap<Process, number>()

/** Has the process wait until the host answers. */
export function askHost(request: HostRequest, process: Process): void {
  if (!process.world.request) {
    throw new EffectError(
      `${request.type} reaches outside the runtime, which no program can do in the page or in a test.`,
      'It works in a terminal, in a runtime that was started with --allow-exec.',
    )
  }
  if (request.type === 'print') {
    const size = (unconfirmed.get(process) ?? 0) + request.text.length + LINE_COST
    unconfirmed.set(process, size < MOST_UNCONFIRMED ? size : 0)
    if (size < MOST_UNCONFIRMED) return void process.world.request(request)
  }
  process.call(asking(request, process))
}

function* asking(request: HostRequest, process: Process): Routine {
  const waiting: Wait = {kind: 'time', until: Infinity, about: `the end of ${request.type}`}
  const drop = process.world.request!(request, (answer) => {
    if (process.waiting !== waiting) return
    process.scheduler.wake(process)
    if ('error' in answer) process.fail(new EffectError(answer.error))
    else process.resume(answer.text)
  })
  try {
    return yield new Effect('ask', waiting)
  } finally {
    // If the process has been killed or interrupted, the host can end what it has started.
    drop()
  }
}
