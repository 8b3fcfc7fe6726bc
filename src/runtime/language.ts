// What the engine and Lyric know of each other.
import type {Location} from './problem'
import type {Scheduler} from './scheduler'
import type {Site} from './trace'
import type {Routine, RoutineFunction} from './values'

export interface Source {
  /** Stands for it in a `Site`, as a unit's id does. */
  id: number
  text: string
  start: Required<Location>
}

/** What is typed into a REPL, or the form at the cursor. */
export interface LyricEntry {
  lyric: string
  /** Where it stands, if it is from a file. */
  start?: Required<Location>
  /** The host takes its log and its questions, and those of the processes that it spawns. */
  hasTerminal?: boolean
}

/** The Lyric files of one program. */
export interface LyricProgram {
  tests: {name: string; site: Site; body(): Routine}[]
  /** Starts each file's top level in a process of its own, and then does `routine`. */
  startBefore(routine: Routine | RoutineFunction, isLasting: boolean): Routine
  /** Gives the printed value of the entry's last form. */
  evaluate(entry: LyricEntry, shell: number): Routine
  names(shell: number, scheduler: Scheduler | undefined): string[]
}

/** The script's exports. */
export interface Lyric {
  /** Throws if a text cannot be read. */
  load(sources: Source[]): LyricProgram
  /** Lets go of a shell's bindings. */
  close(shell: number, scheduler: Scheduler): void
}
