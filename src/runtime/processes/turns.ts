import type {Process} from '../process'

/** The processes that can move, in the order in which they will. The links are in the processes. */
export class Turns {
  size = 0
  private first: Process | undefined = undefined
  private last: Process | undefined = undefined

  add(process: Process): void {
    if (this.size++ === 0) this.first = process
    else this.last!.nextInTurn = process
    this.last = process
  }

  take(): Process | undefined {
    if (this.size === 0) return undefined
    const process = this.first!
    this.size--
    this.first = process.nextInTurn
    process.nextInTurn = undefined
    return process
  }
}
