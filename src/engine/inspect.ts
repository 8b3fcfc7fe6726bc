// A second run of the tests and `displayText`, with probes. It comes after the verdict and has no say in it.
import type {Build} from '../compiler/build'
import {LIMITS} from '../runtime/limits'
import {isFunction} from '../runtime/values'
import type {CheckHost} from './check-events'
import {sitesIn} from './factory'
import {Guard, Stop} from './guard'
import {InsightBuilder, type FileInsight} from './insight'
import {Layout} from './layout'
import {Program} from './program'
import {isTestName} from './test-name'
import {runTest, testAmbient} from './tests'

/** What the check of the same text found. */
export interface Findings {
  failing: ReadonlySet<string>
  /** The steps that ran into the time limit, and are not worth a second try. */
  stopped: ReadonlySet<string>
}

const TURN_MILLISECONDS = 2

/** Throws a `Stop` if a newer edit comes. */
export async function inspect(
  build: Build,
  host: CheckHost,
  findings: Findings,
): Promise<FileInsight[]> {
  const layout = new Layout(build)
  const builder = new InsightBuilder(layout)
  const guard = new Guard(host)
  const ambient = () => testAmbient(host.clock)
  let turnEnd = 0

  async function nextTurn(): Promise<void> {
    if (!(await host.nextTurn())) throw new Stop('superseded')
    turnEnd = host.now() + TURN_MILLISECONDS
  }

  /** Resolves to whether it ran as far as it did in the check, be that to its end or to an error. */
  async function attempt(step: string, action: () => unknown): Promise<boolean> {
    if (findings.stopped.has(step)) return false
    if (host.now() >= turnEnd) await nextTurn()
    guard.start(LIMITS.unaskedMilliseconds)
    try {
      await action()
    } catch (error) {
      if (error instanceof Stop && error.reason === 'superseded') throw error
    }
    if (guard.stop?.reason === 'superseded') throw guard.stop
    return !guard.stop
  }

  function onValue(value: unknown, site = sitesIn(new Error().stack ?? '')[0]): void {
    if (site !== undefined) builder.addValue(value, site)
  }

  const program = new Program(layout, ambient(), guard)
  program.trace.onValue = onValue
  program.trace.onProbe = (unitId, probe) => builder.reach(unitId, probe)
  let isWhole = await attempt('load', () => program.load())
  const tests = program.names.filter(isTestName)
  for (const name of tests) {
    const site = program.siteOfDefinition(name)
    if (site !== undefined) builder.addTest(site, !findings.failing.has(name))
    program.ambient = ambient()
    program.trace.onSimulation = () => site !== undefined && builder.addSimulation(site, name)
    if (!(await attempt(name, () => runTest(program, name, nextTurn)))) isWhole = false
  }
  if (isWhole && tests.length > 0) builder.addUnreached()

  if (program.names.includes('displayText')) {
    await attempt('displayText', () => {
      const fresh = new Program(layout, ambient(), guard)
      fresh.load()
      fresh.trace.onValue = onValue
      const displayText = fresh.definition('displayText')
      if (isFunction(displayText)) displayText()
    })
  }
  return builder.insight
}
