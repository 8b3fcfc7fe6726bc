import type {LogTail} from '../runtime/log'
import type {Problem} from '../runtime/problem'
import type {Prompt, Wait} from '../runtime/process'

export interface PlayOptions {
  /** Puts `displayText` in the frames, for a host that has no checker to evaluate it. */
  showsTitle?: boolean
}

/** Everything on the screen of a run but its log. */
export interface Frame {
  /** In `title`, the host shows `displayText` and the next key starts `run`. */
  phase: 'title' | 'running' | 'finished' | 'crashed'
  display: string[]
  /** The crash, or an error in the view, which shows in its place until an edit mends it. */
  problem?: Problem
  waitingFor?: Wait['kind']
  prompt?: Prompt
  /** How many inputs the program has taken, so that the host can tell if any are on their way. */
  inputsTaken: number
  /** Whether the waiting routine has been edited, and so still runs its old body. */
  isOutdated?: boolean
  /** Whether the run went on from a saved state. */
  isResumed: boolean
  /** Why the saved state cannot be used, or the last edit could not be taken up. */
  stateProblem?: Problem
}

/** What a `Play` says. Its host answers with `shown()` once it has drawn what it was told. */
export type PlayEvent =
  | {type: 'frame'; frame: Frame}
  | ({type: 'log'} & LogTail)
  /** The state has changed, and one of the next two will follow. */
  | {type: 'state changed'}
  /** The text to save, or with `isAppended` what to add to the last one. */
  | {type: 'state'; text: string; isAppended?: boolean}
  | {type: 'state unsaveable'; reason: string}
