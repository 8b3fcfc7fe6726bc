import {LIMITS} from './limits'
import {linesOf} from './lines'

/** The end of a log: `lines` are the last of the `total` that were ever written to it. */
export interface LogTail {
  lines: string[]
  total: number
}

/** Keeps the last `capacity` lines that were written to it. */
export class Log {
  total = 0
  private kept: string[] = []

  constructor(private readonly capacity: number = LIMITS.logLines) {}

  /** Returns the number of characters that this added. */
  write(message: unknown): number {
    let characters = 0
    for (const line of linesOf(message)) {
      this.kept.push(line)
      this.total++
      characters += line.length
    }
    // Dropping in batches keeps the cost of a line constant.
    if (this.kept.length >= 2 * this.capacity) this.kept = this.kept.slice(-this.capacity)
    return characters
  }

  /** What is kept of the lines that came after the first `seen`. */
  tail(seen = 0): LogTail {
    const count = Math.min(this.total - seen, this.capacity)
    return {lines: this.kept.slice(this.kept.length - count), total: this.total}
  }
}
