import {linesOf} from '../../runtime/lines'
import type {PlayEvent} from './events'

/** This many writes after a rest are sent at once, so they arrive even if what follows never ends. */
const EAGER_WRITES = 10_000
const BATCH_LINES = 1000

/** Sends every line of a log, a flood of them in batches. */
export class LogStream {
  private readonly unsent: string[] = []
  private eagerWrites = EAGER_WRITES

  constructor(private readonly emit: (event: PlayEvent) => void) {}

  write(text: string): void {
    for (const line of linesOf(text)) if (this.unsent.push(line) >= BATCH_LINES) this.flush()
    if (this.eagerWrites-- > 0) this.flush()
  }

  shown(isAtRest: boolean): void {
    this.eagerWrites = isAtRest ? EAGER_WRITES : Math.max(this.eagerWrites, 1)
  }

  flush(): void {
    if (this.unsent.length > 0) this.emit({type: 'lines', lines: this.unsent.splice(0)})
  }
}
