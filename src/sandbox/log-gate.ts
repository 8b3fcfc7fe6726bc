// Taken before a worker is stripped of its globals. A page may have none, and needs none.
const {Atomics} = globalThis

const MOST_UNSHOWN_CHARACTERS = 200_000

/**
 * Holds up a worker whose streamed log is far ahead of its reader. No line may be dropped, and a
 * loop of `console.log` takes no messages, so the two ends count in memory that they share.
 */
export class LogGate {
  private heard = 0

  constructor(readonly memory: Int32Array = new Int32Array(new SharedArrayBuffer(4))) {}

  /** For the worker, once it has sent `lines`. */
  pass(lines: string[]): void {
    const {memory} = this
    Atomics.add(memory, 0, sizeOf(lines))
    for (let unshown; (unshown = Atomics.load(memory, 0)) > MOST_UNSHOWN_CHARACTERS;)
      Atomics.wait(memory, 0, unshown)
  }

  noteHeard(lines: string[]): void {
    this.heard += sizeOf(lines)
  }

  /** For the host, once it has shown all that it has heard. */
  open(): void {
    Atomics.sub(this.memory, 0, this.heard)
    this.heard = 0
    Atomics.notify(this.memory, 0)
  }
}

function sizeOf(lines: string[]): number {
  return lines.reduce((size, line) => size + line.length + 1, 0)
}
