import {EffectError} from './errors'
import type {Process} from './process'
import type {Wait} from './wait'

/** What only a host can do. All but the last three need a runtime that was started with `--allow-exec`. */
export type HostRequest = {
  /** The REPL that it comes from, if its host has asked to be told. */
  shell?: number
} & (
  | {type: 'exec'; program: string; args: string[]}
  | {type: 'open_url'; url: string}
  | {type: 'fread'; path: string}
  | {type: 'fdump'; path: string; text: string}
  | {type: 'print'; text: string}
  | {type: 'ask'; prompt: string}
  /** The answer is the index of a label. */
  | {type: 'select'; prompt: string; labels: string[]}
)

export type HostAnswer = {text: string} | {error: string}

/** Has the process wait until the host answers. */
export function askHost(request: HostRequest, process: Process): void {
  const {world, scheduler} = process
  if (!world.request) {
    throw new EffectError(
      `${request.type} reaches outside the runtime, which no program can do in the page or in a test.`,
      'It works in a terminal, in a runtime that was started with --allow-exec.',
    )
  }
  const waiting: Wait = {kind: 'time', until: Infinity, about: `the end of ${request.type}`}
  process.waiting = waiting
  world.request(request, (answer) => {
    if (process.waiting !== waiting) return
    scheduler.wake(process)
    if ('error' in answer) process.fail(new EffectError(answer.error))
    else process.resume(answer.text)
  })
}
