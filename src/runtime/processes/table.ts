import type {Process} from '../process'

const PAGE_SIZE = 64

interface Page {
  slots: (Process | undefined)[]
  count: number
}

/**
 * The living processes by id, in the order of their ids. With a million of them, a plain map would
 * miss the processor's cache on every lookup, where neighbours share a page here.
 */
export class ProcessTable {
  size = 0
  private readonly pages = new Map<number, Page>()
  private lastNumber = -1
  private lastPage: Page | undefined = undefined

  get(id: number): Process | undefined {
    return this.pageOf(id)?.slots[id % PAGE_SIZE]
  }

  add(process: Process): void {
    let page = this.pageOf(process.id)
    if (!page) {
      page = this.lastPage = {slots: Array(PAGE_SIZE).fill(undefined), count: 0}
      this.pages.set(this.lastNumber, page)
    }
    page.slots[process.id % PAGE_SIZE] = process
    page.count++
    this.size++
  }

  delete({id}: Process): void {
    const page = this.pageOf(id)!
    page.slots[id % PAGE_SIZE] = undefined
    this.size--
    if (--page.count > 0) return
    this.pages.delete(this.lastNumber)
    this.lastPage = undefined
  }

  *[Symbol.iterator](): Generator<Process, void> {
    for (const {slots} of this.pages.values())
      for (const process of slots) if (process) yield process
  }

  private pageOf(id: number): Page | undefined {
    const number = Math.floor(id / PAGE_SIZE)
    if (number !== this.lastNumber) this.lastPage = this.pages.get((this.lastNumber = number))
    return this.lastPage
  }
}
