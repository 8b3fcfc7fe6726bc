// A mailbox holds copies of what programs sent, and these parcels.
import {brief, callText, LABEL} from '../format'
import {copy} from './copy'

export type Result = {value: unknown} | {error: unknown}

/** A message that is not yet a plain value. It never changes, so any number of mailboxes can share it. */
export abstract class Parcel {
  /** What a JavaScript routine gets for it, which is the routine's own. */
  abstract open(): unknown

  /** The same, where it is the answer of a launcher. */
  openAsItems(): unknown {
    return this.open()
  }

  /** For the list of processes. It does not open the parcel, which could take long, or fail. */
  abstract [LABEL](): string
}

export function opened(content: unknown): unknown {
  return content instanceof Parcel ? content.open() : content
}

/** What travels in place of `content`. It is made when an effect is yielded, which may be many times. */
export function packed(content: unknown): unknown {
  return content instanceof Parcel ? content : copy(content)
}

/** What `publish` sends. */
export class Update extends Parcel {
  constructor(
    readonly topic: string,
    readonly data: unknown,
  ) {
    super()
  }

  open(): unknown {
    return {topic: this.topic, data: copy(opened(this.data))}
  }

  [LABEL](): string {
    return brief({topic: this.topic, data: this.data})
  }
}

/** A call to a service. A JavaScript routine gets these through `serve`, and never from `recv`. */
export class Request {
  /** @param content The function's name and then its arguments, as an array or in a parcel. */
  constructor(
    readonly caller: number,
    readonly content: unknown,
  ) {}

  [LABEL](): string {
    const {content} = this
    const text = Array.isArray(content)
      ? callText(String(content[0]), content.slice(1))
      : brief(content)
    return `${text}, a call from process ${this.caller}`
  }
}

/** Never stays in a mailbox: its caller is waiting for it, or has gone. */
export class Reply {
  constructor(
    readonly request: Request,
    readonly result: Result,
  ) {}
}
