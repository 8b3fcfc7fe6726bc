import type {Problem} from '../runtime/problem'
import type {CheckEvent, TestResult} from './check-events'

export type Verdict = 'passed' | 'failed' | 'broken'

export interface Report {
  verdict: Verdict
  /** Why the text does not load. */
  problem?: Problem
  warnings: Problem[]
  /** Why the saved state cannot be used. */
  stateProblem?: Problem
  total: number
  failed: number
  /** The first of the tests that failed or printed something: failures first, each kind in order. */
  results: TestResult[]
}

const MOST_RESULTS = 100

/** Sums up check events. Until a test has run on the new text, its last result stands. */
export class Tally {
  private problem?: Problem
  private stateProblem?: Problem
  private warnings: Problem[] = []
  private tests: string[] = []
  private readonly notable = new Map<string, TestResult>()

  add(event: CheckEvent): void {
    if (event.type === 'broken') this.problem = event.problem
    if (event.type === 'state') this.stateProblem = event.problem
    if (event.type === 'warnings') this.warnings = event.warnings
    if (event.type === 'loaded') {
      this.problem = undefined
      this.tests = event.tests
      for (const name of this.notable.keys()) {
        if (!event.tests.includes(name)) this.notable.delete(name)
      }
    }
    if (event.type === 'result') {
      const {name, location, problem, printed} = event
      if (problem || printed.length > 0) this.notable.set(name, {name, location, problem, printed})
      else this.notable.delete(name)
    }
  }

  get isLoaded(): boolean {
    return this.problem === undefined
  }

  get report(): Report {
    const {problem, stateProblem} = this
    if (problem) return brokenReport(problem)
    const notable = this.tests.flatMap((name) => this.notable.get(name) ?? [])
    const failures = notable.filter((result) => result.problem)
    const results = [...failures, ...notable.filter((result) => !result.problem)]
    // A failure that points at the very same code has said it all.
    const placeOf = (found?: Problem) => JSON.stringify(found?.location)
    const taken = new Set(failures.map((result) => placeOf(result.problem)))
    const warnings = this.warnings.filter((warning) => !taken.has(placeOf(warning)))
    return {
      verdict: failures.length > 0 ? 'failed' : 'passed',
      warnings,
      stateProblem,
      total: this.tests.length,
      failed: failures.length,
      results: results.slice(0, MOST_RESULTS),
    }
  }
}

export function brokenReport(problem: Problem): Report {
  return {verdict: 'broken', problem, warnings: [], total: 0, failed: 0, results: []}
}

export function headlineOf({verdict, total, failed}: Report): string {
  if (verdict === 'broken') return 'The code does not load'
  return verdict === 'passed' ? `All ${total} tests passed` : `${failed} of ${total} tests failed`
}
