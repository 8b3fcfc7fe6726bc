import type {Problem} from './problem'

/** A line of a compiled unit, packed into one number so that compiled code can hold it as a constant. */
export type Site = number

const LINES_PER_UNIT = 10_000_000

export const siteOf = (unitId: number, line: number): Site => unitId * LINES_PER_UNIT + line
export const unitIdOf = (site: Site): number => Math.floor(site / LINES_PER_UNIT)
export const lineOf = (site: Site): number => site % LINES_PER_UNIT

/** The unit of every entry in a REPL. Those of a program count from 1. */
export const REPL_UNIT = 0
/** Each Lyric file is one unit. They count from here, which no program's units come near. */
export const FIRST_LYRIC_UNIT = 800_000_000

/** What compiled code and the interpreter tell each other about where a program is. */
export class Trace {
  /** Where the latest routine started or yielded. */
  site: Site = 0
  /** Set just before the interpreter starts a routine, which can then tell that it is one. */
  starting = false
  /** The latest `throw`: a thrown string has no stack to find its line in. */
  thrown?: {value: unknown; site: Site}
  /** The latest error to leave a routine, with the routines that it left, innermost first. */
  crash?: {error: unknown; sites: Site[]}
  /** These two are set during an inspection. A value from `debug` comes without its site. */
  onValue?: (value: unknown, site?: Site) => void
  onProbe?: (unitId: number, probe: number) => void
  /** The seed of the latest random number. */
  seed?: number
  /** Hears of each new simulation before it starts. The runtime does not know its type. */
  onSimulation?(simulation: object): void
  /** The latest error to leave a simulation, with what its screen showed. */
  simulated?: {error: unknown; screen: Problem['screen']}

  screenAt(error: unknown): Problem['screen'] {
    return this.simulated && Object.is(this.simulated.error, error)
      ? this.simulated.screen
      : undefined
  }
}
