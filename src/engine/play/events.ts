import type {FormView} from '../../runtime/asking/form'
import type {MenuView} from '../../runtime/asking/menu'
import type {Tone} from '../../runtime/effects'
import type {LogTail} from '../../runtime/log'
import type {Drawing} from '../../runtime/picture/drawing'
import type {Fix, Problem} from '../../runtime/problem'
import type {HostRequest} from '../../runtime/requests'
import type {Prompt, Wait} from '../../runtime/wait'
import type {Details} from './details'
import type {ErrandResult} from './errands'
import type {ScriptStatus} from './script'

export interface PlayOptions {
  /** Puts `displayText` in the frames, for a host that has no checker to evaluate it. */
  showsTitle?: boolean
  /** Gives the run a timeline, and lets edits into its waiting routines. */
  records?: boolean
  /** Sends every line of the log as `lines`, where a screen is sent only those that it keeps. */
  streamsLog?: boolean
  /** Takes its input from a `Script`, and has no title to wait at. */
  isScripted?: boolean
  /** Stops before `run` if the saved state does not fit, rather than play on a stand-in. */
  insistsOnState?: boolean
  /** Does not start `run`. It is there for a REPL. */
  isIdle?: boolean
  /** Gets nothing but errands. It has no title to wait at, and refuses one that could never end. */
  isUnattended?: boolean
  /** The host answers each `request`. Such a run cannot be replayed, so it must not record. */
  takesRequests?: boolean
  /** Plays nothing. It only shows the saved state, or the moments of this test. */
  playback?: {test?: string}
}

/** Everything on the screen of a run but its log. */
export interface Frame {
  /** In `title`, the host shows `displayText` and the next key starts `run`. */
  phase: 'title' | 'running' | 'finished' | 'crashed' | 'stopped'
  display: string[]
  pictures?: Drawing[]
  /** The crash, or an error in the view, which shows in its place until an edit mends it. */
  problem?: Problem
  /** `message` means that every process waits for one, and `service` the same where that is as it should be. */
  waitingFor?: Wait['kind']
  prompt?: Prompt
  form?: FormView
  menu?: MenuView
  /** How many inputs the program has taken, so that the host can tell if any are on their way. */
  inputsTaken: number
  /** Whether the waiting routine has been edited, and so still runs its old body. */
  isOutdated?: boolean
  /** Whether the run went on from a saved state. */
  isResumed: boolean
  /** Why the saved state cannot be used, or the last edit could not be taken up. */
  stateProblem?: Problem
  timeline?: TimelineStatus
  script?: ScriptStatus
}

export interface TimelineStatus {
  /** The number of moments: the start, and one for each event. */
  length: number
  /** The moment that is shown, if that is in the past. The frame's phase is still the present's. */
  at?: number
  /** What led to the moment. */
  label: string
  /** The recording went past its limit. */
  hasEnded?: boolean
  canUndo?: boolean
  isReplaying?: boolean
  refusal?: Refusal
  /** The test whose moments these are. */
  test?: string
}

/** Why the replay of the run on the latest code has not taken its place. */
export type Refusal = 'differs' | 'strayed' | 'crashed' | 'finished' | 'ran away'

/** See the methods of `Timeline`. */
export type Command = {type: 'seek'; at?: number} | {type: 'playOn' | 'takeReplay' | 'undo'}

/** About the moment that is shown. */
export type Question =
  | {type: 'details'; toggled: string[]}
  | {type: 'names'}
  /** Those that are bound in this shell of a REPL, the built-ins too. */
  | {type: 'lyric names'; shell: number}
  | {type: 'export'}
  | {type: 'import'; file: string}
  | {type: 'test'}

export interface Answer {
  details?: Details
  /** Those that a REPL can use, apart from the built-ins. */
  names?: string[]
  /** The file to export, or the state to save after an import. */
  text?: string
  /** The edit that adds the test. */
  fix?: Fix
  /** Why there is no other answer, or what to know about it. */
  message?: string
}

/** What a `Play` says. Its host answers with `shown()` once it has drawn what it was told. */
export type PlayEvent =
  | {type: 'frame'; frame: Frame}
  /** With `isFresh`, these lines take the place of all earlier ones. */
  | ({type: 'log'; isFresh?: boolean} & LogTail)
  | {type: 'lines'; lines: string[]}
  | {type: 'errand done'; id: number; result: ErrandResult}
  | {type: 'request'; id: number; request: HostRequest}
  /** Its process waits for the answer no longer. */
  | {type: 'request dropped'; id: number}
  /** To be played from now, one after the other. */
  | {type: 'tones'; tones: Tone[]}
  /** The state has changed, and one of the next two will follow. */
  | {type: 'state changed'}
  /** The text to save, or with `isAppended` what to add to the last one. */
  | {type: 'state'; text: string; isAppended?: boolean}
  | {type: 'state unsaveable'; reason: string}
