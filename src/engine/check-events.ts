import type {Display} from '../runtime/display'
import type {Location, Problem} from '../runtime/problem'
import type {Random} from '../runtime/random'
import type {Clock} from '../runtime/world'
import type {GuardHost} from './guard'
import type {FileInsight} from './insight'

export interface CheckHost extends GuardHost {
  clock: Clock
  random: Random
  /** The host has no use for an early verdict, and lists the tests that pass too. */
  makesOneReport?: boolean
  /** Lets other work in. Resolves to whether this check should go on. */
  nextTurn(): Promise<boolean>
  /** The same, after leaving the processor to others for this long, or until a newer edit comes. */
  rest(milliseconds: number): Promise<boolean>
  emit(event: CheckEvent): void
}

export interface TestResult {
  name: string
  location?: Location
  /** Unset if the test passed. */
  problem?: Problem
  /** What it wrote with `console.log`. */
  printed: string[]
}

/** What the screen shows before RUN, which is the result of `displayText`. */
export interface Preview extends Display {
  problem?: Problem
  /** What the top level and `displayText` wrote with `console.log`. */
  printed: string[]
}

/** What a `Checker` says as it works through one edit. */
export type CheckEvent =
  /** Some of the program's code is about to run. If nothing follows, this is what hung. */
  | {type: 'step'; step: string}
  | {type: 'broken'; problem: Problem}
  | {type: 'loaded'; tests: string[]; hasRun: boolean; hasDisplay: boolean}
  | {type: 'warnings'; warnings: Problem[]}
  | ({type: 'result'} & TestResult)
  /** The tests that the edit is likely to affect have run. All tests follow, in order. */
  | {type: 'early verdict'}
  | ({type: 'preview'} & Preview)
  | {type: 'state'; problem?: Problem}
  | {type: 'finished'}
  /** From an inspection, which may follow a check. */
  | {type: 'insight'; files: FileInsight[]}
