import type {Process} from '../process'

/**
 * The processes that wait for a deadline: a binary heap by deadline and then by id. Each process
 * knows its place, so that one which is woken early leaves nothing behind.
 */
export class Sleepers {
  private readonly heap: Process[] = []

  get first(): Process | undefined {
    return this.heap[0]
  }

  add(process: Process): void {
    this.heap.push(process)
    this.settle(process, this.heap.length - 1)
  }

  remove(process: Process): void {
    const last = this.heap.pop()!
    if (last !== process) this.settle(last, process.sleeperIndex)
  }

  /** Moves the gap at `index` up or down to where `process` belongs, and puts it there. */
  private settle(process: Process, index: number): void {
    const {heap} = this
    while (index > 0 && isSooner(process, heap[(index - 1) >> 1]!)) {
      index = this.move((index - 1) >> 1, index)
    }
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && isSooner(heap[child + 1]!, heap[child]!)) child++
      if (!isSooner(heap[child]!, process)) break
      index = this.move(child, index)
    }
    heap[index] = process
    process.sleeperIndex = index
  }

  private move(from: number, to: number): number {
    const process = (this.heap[to] = this.heap[from]!)
    process.sleeperIndex = to
    return from
  }
}

function isSooner(a: Process, b: Process): boolean {
  const first = a.waiting!.until!
  const second = b.waiting!.until!
  return first === second ? a.id < b.id : first < second
}
