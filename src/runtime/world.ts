import type {Tone} from './effects'
import type {Problem} from './problem'
import type {Random} from './random'
import type {HostAnswer, HostRequest} from './requests'
import type {Store} from './state/store'
import type {Site, Trace} from './trace'
import type {AnyFunction, Routine, RoutineFunction} from './values'

export interface Clock {
  /** The date when the clock read zero, in milliseconds since 1970. */
  readonly origin: number
  /** Milliseconds since `origin`. It never goes back. */
  now(): number
}

/** What plain code can reach without yielding: `Date`, `Math.random` and `console.log`. */
export interface Ambient {
  clock: Clock
  random: Random
  /** Of `random`, where a message should name it. */
  seed?: number
  print(text: string): void
}

/** What the interpreter, and the built-ins that start one, need of the program that they run in. */
export interface Context {
  readonly trace: Trace
  ambient: Ambient
  /** The program's own definition of `name`, if it has one. */
  definition(name: string): unknown
  /** Describes whatever the program threw. */
  explain(error: unknown): Problem
  /** The function that edits have put in the place of `fn`, or `fn` itself. */
  latest<Fn extends AnyFunction>(fn: Fn): Fn
  /** For code that has no compiled guards. It throws if the code has run unasked for too long. */
  checkpoint(site: Site): void
  /** `routine`, after the top levels of any Lyric files. With `isLasting`, their processes outlive it. */
  afterLyric(routine: Routine | RoutineFunction, isLasting: boolean): Routine | RoutineFunction
  /** Evaluates Lyric as a REPL does. */
  lyricRoutineOf(text: string): Routine
}

/** All that a scheduler is handed. A live run and a simulation differ only in this. */
export interface World {
  context: Context
  clock: Clock
  store: Store
  /** What the random numbers of views are made from. */
  seed: number
  log(message: unknown): void
  /** A process other than the main one has not caught this error. */
  crashed(id: number, error: unknown): void
  /** Unset where a run is silent. */
  sound?(tone: Tone): void
  /** Unset where nothing can reach outside the runtime. It returns a function that drops the request. */
  request?(request: HostRequest, onAnswer?: (answer: HostAnswer) => void): () => void
}
