import type {Socket} from 'node:net'
import * as v from 'valibot'
import {Failure} from '../failure'
import {anyHello, VERSION} from './protocol'

const LINE_FEED = 10
/** So that rubbish is known for what it is before much of it has been kept. */
const MOST_HELLO_BYTES = 4096

export interface WireSetup<Incoming> {
  schema: v.GenericSchema<unknown, Incoming>
  /** Who is at the other end, to start a sentence with. */
  peer: string
  /** Of one message. */
  mostBytes: number
}

/** One end of a connection. A message is a line of JSON. */
export class Wire<Incoming, Outgoing> {
  readonly closed: Promise<void>

  private room?: Promise<void>
  private hasHello = false

  constructor(
    readonly socket: Socket,
    private readonly setup: WireSetup<Incoming>,
  ) {
    // However the other end has gone, `close` follows.
    socket.on('error', () => {})
    this.closed = new Promise((resolve) => socket.on('close', () => resolve()))
  }

  send(message: Outgoing): void {
    if (this.socket.writable) this.socket.write(`${JSON.stringify(message)}\n`)
  }

  /** Resolves when the other end has taken most of what was sent, or has gone. */
  async whenReady(): Promise<void> {
    const {socket} = this
    if (!socket.writableNeedDrain) return
    await (this.room ??= new Promise((resolve) => {
      const goOn = () => {
        socket.off('drain', goOn).off('close', goOn)
        this.room = undefined
        resolve()
      }
      socket.on('drain', goOn).on('close', goOn)
    }))
  }

  /** Reads no faster than they are asked for. Throws a `Failure` at anything that is no message. */
  async *messages(): AsyncGenerator<Incoming, void> {
    let parts: Buffer[] = []
    let bytes = 0
    for await (let chunk of this.chunks()) {
      while (chunk.length > 0) {
        const end = chunk.indexOf(LINE_FEED) + 1
        const part = chunk.subarray(0, end || undefined)
        chunk = chunk.subarray(part.length)
        parts.push(part)
        bytes += part.length
        if (bytes > (this.hasHello ? this.setup.mostBytes : MOST_HELLO_BYTES))
          throw this.breach('a message that is too long')
        if (end === 0) continue
        const line = Buffer.concat(parts).toString()
        ;[parts, bytes] = [[], 0]
        yield this.parse(line)
      }
    }
  }

  breach(what: string): Failure {
    return new Failure(`${this.setup.peer} sent ${what}.`)
  }

  private async *chunks(): AsyncGenerator<Buffer, void> {
    try {
      yield* this.socket.iterator({destroyOnReturn: false})
    } catch {
      // A connection that breaks has ended like any other.
    }
  }

  private parse(line: string): Incoming {
    const data = jsonOf(line)
    const isHello = v.is(anyHello, data)
    if (isHello && data.version !== VERSION) {
      throw new Failure(
        `${this.setup.peer} is from another Verse: its protocol is version ${data.version}, and this one's is ${VERSION}. Start the daemon again, with the Verse that its clients use.`,
      )
    }
    const {success, output} = v.safeParse(this.setup.schema, data, {abortEarly: true})
    if (!success || isHello === this.hasHello) throw this.breach("what is no message of Verse's")
    this.hasHello = true
    return output
  }
}

function jsonOf(line: string): unknown {
  try {
    return JSON.parse(line)
  } catch {
    return undefined
  }
}
