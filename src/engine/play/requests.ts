import type {HostAnswer, HostRequest} from '../../runtime/requests'
import type {Errand} from './errands'
import type {PlayEvent} from './events'

/** What a run has asked of its host, and has no answer to yet. */
export class Requests {
  private readonly open = new Map<number, (answer: HostAnswer) => void>()
  private lastId = 0

  constructor(private readonly emit: (event: PlayEvent) => void) {}

  get areOpen(): boolean {
    return this.open.size > 0
  }

  readonly add = (request: HostRequest, onAnswer?: (answer: HostAnswer) => void): (() => void) => {
    const id = ++this.lastId
    if (onAnswer) this.open.set(id, onAnswer)
    this.emit({type: 'request', id, request})
    return () => {
      if (this.open.delete(id)) this.emit({type: 'request dropped', id})
    }
  }

  /** An answer waits its turn like any other input, if a process waits for it. */
  answering(id: number, answer: HostAnswer): Errand | undefined {
    const onAnswer = this.open.get(id)
    this.open.delete(id)
    return onAnswer && {type: 'answer', deliver: () => onAnswer(answer)}
  }
}
