import type {CheckEvent} from '../../engine/check-events'
import type {FromChecker} from '../messages'

/** Past this many, a message for each step would cost more than the tests themselves. */
const ANNOUNCED_STEPS = 24

const CAN_WAIT: CheckEvent['type'][] = ['result', 'loaded', 'warnings', 'state']

/** Sends one check's events in batches, while telling the watchdog enough to know what hung. */
export class CheckReporter {
  private events: CheckEvent[] = []
  private step?: string
  private announcements: number
  /** Whether the watchdog takes the last step that it heard of to be the one that is running. */
  private isPinned = false

  constructor(
    private readonly edit: number,
    announcesAll: boolean,
    private readonly send: (message: FromChecker) => void,
  ) {
    this.announcements = announcesAll ? Infinity : ANNOUNCED_STEPS
  }

  add(event: CheckEvent): void {
    if (event.type !== 'step') {
      this.events.push(event)
      return CAN_WAIT.includes(event.type) ? undefined : this.flush(false)
    }
    this.step = event.step
    if (this.announcements-- > 0) this.flush(true)
    else if (this.isPinned) this.flush(false)
  }

  /** @param isPinned Whether no other step will start without a word. */
  flush(isPinned: boolean): void {
    const {edit, events, step} = this
    if (events.length === 0 && !isPinned && !this.isPinned) return
    this.events = []
    this.isPinned = isPinned
    this.send({edit, events, step, isPinned})
  }
}
