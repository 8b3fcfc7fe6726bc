// What a command knows of where its Lyric runs: in a runtime of its own, or in the daemon's.
import type {HostAnswer, HostRequest} from '../../runtime/requests'
import type {Outcome} from '../repl/evaluator'

export interface Runtime {
  open(client: Client): Promise<Shell>
  /** Resolves when it could be closed with nothing cut short but processes that wait for a message. */
  settle(): Promise<void>
  close(): Promise<void>
}

/** A process with its own bindings, which evaluates one piece of code at a time. */
export interface Shell {
  /** @param file What errors call the code. */
  evaluate(code: string, file?: string): Promise<Outcome>
  interrupt(): void
  /** Those that are bound in it. */
  names(): Promise<string[]>
  /** What it has spawned goes on. */
  close(): Promise<void>
}

export interface Client {
  /** Where its programs run, and what its paths are relative to. */
  folder: string
  terminal: Terminal
  /** It prints what others publish, so making it wait would only fill its mailbox. */
  isFollower?: boolean
}

export type TerminalRequest = Extract<HostRequest, {type: 'print' | 'crash' | 'ask' | 'select'}>

/** It never rejects. The process that has made the request waits until it resolves. */
export type Terminal = (request: TerminalRequest) => Promise<HostAnswer>

export const DONE: HostAnswer = {text: ''}

export const UNATTENDED: HostAnswer = {
  error: 'There is no one to ask: the command that started this process has ended.',
}
