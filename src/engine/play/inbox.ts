import type {InputEvent} from '../../runtime/events'
import {CUT_SHORT} from '../../runtime/processes/shell'
import type {Errand, ErrandResult} from './errands'

/** What the host has sent to a run, in order, and the errands that it still awaits an answer to. */
export class Inbox {
  readonly queue: (InputEvent | Errand)[] = []
  /** How many input events the program has taken, or that were dropped. */
  taken = 0

  private readonly open = new Map<Errand, number>()

  constructor(private readonly onDone: (id: number, result: ErrandResult) => void) {}

  get isErrandNext(): boolean {
    return this.queue.length > 0 && isErrand(this.queue[0]!)
  }

  addErrand(id: number, errand: Errand): void {
    this.open.set(errand, id)
    this.queue.push(errand)
  }

  answer(errand: Errand, result: ErrandResult): void {
    const id = this.open.get(errand)
    this.open.delete(errand)
    if (id !== undefined) this.onDone(id, result)
  }

  /** Another run has taken over. It may be done with an errand already, or never have had it. */
  catchUpWith(results: WeakMap<Errand, ErrandResult | undefined>): void {
    for (const errand of this.open.keys()) {
      if (this.queue.includes(errand)) continue
      const result = results.has(errand) ? results.get(errand) : {problem: {message: CUT_SHORT}}
      if (result) this.answer(errand, result)
    }
  }

  refuseErrands(message: string): void {
    if (this.open.size === 0) return
    const events = this.queue.splice(0).filter((input) => !isErrand(input))
    this.queue.push(...events)
    for (const errand of this.open.keys()) this.answer(errand, {problem: {message}})
  }
}

export function isErrand(input: InputEvent | Errand): input is Errand {
  return 'type' in input
}
