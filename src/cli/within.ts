import {setTimeout} from 'node:timers/promises'

/** Whether `work` is done in time. */
export function within(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return Promise.race([work.then(() => true), setTimeout(milliseconds, false, {ref: false})])
}
