// What is sent between the page, the supervisor and the sandboxes.
import type {SourceFile} from '../compiler/build'
import type {EntryCompilation} from '../compiler/repl-entry'
import type {CheckEvent, Preview} from '../engine/check-events'
import type {FileInsight} from '../engine/insight'
import type {Errand} from '../engine/play/errands'
import type {Answer, Command, PlayEvent, PlayOptions, Question} from '../engine/play/events'
import type {ScriptPart} from '../engine/play/script'
import type {Report} from '../engine/report'
import type {InputEvent} from '../runtime/events'
import type {HostAnswer} from '../runtime/requests'
import type {BuildPatch} from './build-patch'

export type Role = 'check' | 'play'

/** The two ways into a sandbox. */
export interface SandboxPorts {
  worker: MessagePort
  /** Any message on this port cuts a running check short. See `inside/lease.ts`. */
  interrupt: MessagePort
}

export type ToSupervisor =
  | {type: 'edit'; edit: number; files: SourceFile[]}
  | {type: 'saved state'; text: string | undefined}
  | {type: 'sandbox'; ports: SandboxPorts}
  | {type: 'entry'; source: string}

export type FromSupervisor =
  | {type: 'loaded'; edit: number; patch: BuildPatch; hasRun: boolean; hasDisplay: boolean}
  | {type: 'preview'; preview: Preview}
  | {type: 'report'; edit: number; report: Report; isFinal: boolean}
  | {type: 'insight'; edit: number; files: FileInsight[]}
  | {type: 'replace sandbox'}
  | {type: 'entry'; compilation: EntryCompilation}

export type ToChecker =
  | {type: 'check'; edit: number; patch: BuildPatch; stuck: string[]; announcesAll: boolean}
  | {type: 'inspect'; edit: number; patch: BuildPatch}
  | {type: 'saved state'; text: string | undefined}

/** The first answer to a `check` comes at once and is empty. It shows that the worker is not hung. */
export interface FromChecker {
  edit: number
  events: CheckEvent[]
  /** The latest of the program's code to be started. */
  step?: string
  /** Whether that step is still the one running until the next message. */
  isPinned: boolean
}

export type ToPlayer =
  | {
      type: 'start'
      patch: BuildPatch
      savedState: string | undefined
      options?: PlayOptions
      gate?: Int32Array
    }
  | {type: 'edit'; patch: BuildPatch}
  | {type: 'input'; event: InputEvent}
  | {type: 'script'; script: ScriptPart}
  | {type: 'errand'; id: number; errand: Errand}
  | {type: 'lyric'; script: string}
  | {type: 'request answered'; id: number; answer: HostAnswer}
  | {type: 'command'; command: Command}
  | {type: 'question'; question: Question}
  | {type: 'shown'}
  | {type: 'ping'}
  | {type: 'stop'}

export type FromPlayer =
  PlayEvent | {type: 'alive'} | {type: 'stopped'} | {type: 'answer'; answer: Answer}

/** How long a new sandbox may stay silent before that counts as a failure to start. */
export const START_MILLISECONDS = 20_000

export const NO_START = {
  message: 'The sandbox that runs programs did not start.',
  hint: 'Your code is not affected. Reload the page, or try a browser that allows workers in sandboxed frames.',
}
