import type {Location, Problem} from '../runtime/problem'

export interface TestResult {
  name: string
  location?: Location
  /** Unset if the test passed. */
  problem?: Problem
  /** What it wrote with `console.log`. */
  printed: string[]
}

/** What the screen shows before RUN. */
export interface Preview {
  /** From `displayText`. */
  lines: string[]
  problem?: Problem
  /** What the top level and `displayText` wrote with `console.log`. */
  printed: string[]
}

/** What a `Checker` says as it works through one edit. */
export type CheckEvent =
  /** Some of the program's code is about to run. If nothing follows, this is what hung. */
  | {type: 'step'; step: string}
  | {type: 'broken'; problem: Problem}
  | {type: 'loaded'; tests: string[]; hasRun: boolean; hasDisplay: boolean; warnings: Problem[]}
  | ({type: 'result'} & TestResult)
  /** The tests that the edit is likely to affect have run. All tests follow, in order. */
  | {type: 'early verdict'}
  | ({type: 'preview'} & Preview)
  | {type: 'state'; problem?: Problem}
  | {type: 'finished'}
