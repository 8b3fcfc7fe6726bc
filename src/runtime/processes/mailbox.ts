import {EffectError} from '../errors'
import {LIMITS, withCommas} from '../limits'
import type {Process} from '../process'

/** Gives what a `recv` gets for a message, or `SKIP` to leave it in the mailbox. */
export type Picker = (message: unknown) => unknown

export const SKIP = Symbol('skip')

/** The messages that a process has not taken yet, oldest first. */
export class Mailbox {
  private messages: unknown[] = []
  /** Those before this index have been taken. */
  private start = 0

  get size(): number {
    return this.messages.length - this.start
  }

  list(most = Infinity): unknown[] {
    return this.messages.slice(this.start, this.start + most)
  }

  add(message: unknown): void {
    this.messages.push(message)
  }

  /** Removes the oldest message that `pick` does not skip, and gives what it made of that. */
  take(pick: Picker): unknown {
    const {messages} = this
    for (let index = this.start; index < messages.length; index++) {
      const picked = pick(messages[index])
      if (picked === SKIP) continue
      // Closing the gap from the front costs no more than the search did.
      if (index > this.start) messages.copyWithin(this.start + 1, this.start, index)
      messages[this.start++] = undefined
      if (this.start >= this.size) {
        this.messages = messages.slice(this.start)
        this.start = 0
      }
      return picked
    }
    return SKIP
  }
}

/** Gives `message` to a process that is waiting for one like it. Returns whether it did. */
export function handOver(receiver: Process, message: unknown): boolean {
  const pick = receiver.waiting?.pick
  if (!pick) return false
  try {
    const picked = pick(message)
    if (picked === SKIP) return false
    receiver.scheduler.wake(receiver)
    receiver.resume(picked)
    return true
  } catch (error) {
    // The pattern is the receiver's code, so its error is the receiver's too.
    receiver.scheduler.wake(receiver)
    receiver.fail(error)
    return false
  }
}

export function deliver(receiver: Process, message: unknown): void {
  if (handOver(receiver, message)) return
  const mailbox = (receiver.mailbox ??= new Mailbox())
  if (mailbox.size >= LIMITS.mailboxMessages) {
    throw new EffectError(
      `The mailbox of process ${receiver.id} has ${withCommas(LIMITS.mailboxMessages)} messages, which is the limit.`,
      'Messages stay there until a recv takes them. Is there one whose pattern fits?',
    )
  }
  mailbox.add(message)
}
