import {Observable} from '../observable'

export interface Notice {
  /** A notice replaces any other on the same topic. */
  topic: string
  text: string
  actions?: {label: string; act(): void}[]
  /** It stays until its cause is gone. */
  isLasting?: boolean
}

/** The messages under the top bar. */
export class Notices extends Observable<Notice[]> {
  constructor() {
    super([])
  }

  show(notice: Notice): void {
    this.set([...this.without(notice.topic), notice])
  }

  has(topic: string): boolean {
    return this.get().some((notice) => notice.topic === topic)
  }

  hide(topic: string): void {
    if (this.has(topic)) this.set(this.without(topic))
  }

  private without(topic: string): Notice[] {
    return this.get().filter((notice) => notice.topic !== topic)
  }
}
