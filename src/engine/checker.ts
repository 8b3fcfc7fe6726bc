import type {Build} from '../compiler/build'
import {displayOfResult, type Display} from '../runtime/display'
import {LIMITS} from '../runtime/limits'
import {Log} from '../runtime/log'
import type {Problem} from '../runtime/problem'
import {Store, type Kept} from '../runtime/state/store'
import type {Site} from '../runtime/trace'
import {isFunction} from '../runtime/values'
import type {Ambient} from '../runtime/world'
import {warningsOf} from './advice/warnings'
import type {CheckHost} from './check-events'
import {forgetFactory} from './factory'
import {Guard, Stop} from './guard'
import {inspect} from './inspect'
import {Layout} from './layout'
import {problemFrom} from './problems'
import {Program} from './program'
import {keptFrom, retype} from './saved-state'
import {isTestName} from './test-name'
import {namesAffected, runTest, testAmbient} from './tests'

const LIMIT = LIMITS.unaskedMilliseconds
/** The time that the affected tests get to give an early verdict. */
const EARLY_MILLISECONDS = 40
/** The time that the page gets to paint an early verdict, before the other tests compete with it. */
const PAINT_MILLISECONDS = 20
const TURN_MILLISECONDS = 4
const PRINTED_LINES = 200

/** Runs the code that runs unasked on each edit: the top level, `displayText` and the tests. */
export class Checker {
  private readonly guard: Guard
  private readonly failing = new Set<string>()
  private readonly stopped = new Set<string>()
  private step = ''
  private previous?: Layout
  private saved?: Kept
  private stuck: readonly string[] = []
  private printed = new Log(PRINTED_LINES)

  constructor(private readonly host: CheckHost) {
    this.guard = new Guard(host)
  }

  /** Later checks say whether this state fits the program's type. They never change it. */
  setSavedState(text: string | undefined): void {
    this.saved = keptFrom(text)
  }

  /**
   * Resolves to false if a newer edit cut it short.
   * @param stuck The steps that hung an earlier worker. They are reported as stopped, not run.
   */
  check(build: Build, stuck: readonly string[] = []): Promise<boolean> {
    this.stuck = stuck
    this.stopped.clear()
    return unlessSuperseded(async () => {
      await this.checkLayout(new Layout(build))
      this.host.emit({type: 'finished'})
    })
  }

  /** The same for the probed twin of the build that was last checked. */
  inspect(probed: Build): Promise<boolean> {
    const {host, failing, stopped} = this
    return unlessSuperseded(async () => {
      host.emit({type: 'insight', files: await inspect(probed, host, {failing, stopped})})
    })
  }

  private async checkLayout(layout: Layout): Promise<void> {
    const started = this.host.now()
    let program = this.load(layout)
    if (!program) return
    const {names} = program
    const tests = names.filter(isTestName)
    const printedAtLoad = this.printed.tail().lines
    const hasDisplay = names.includes('displayText')
    const hasRun = program.isRunnable
    this.host.emit({type: 'loaded', tests, hasRun, hasDisplay})

    // Each phase starts from a fresh load, so that none can change what the next one finds.
    const isQuickToLoad = this.host.now() - started < EARLY_MILLISECONDS
    const isWorthIt = isQuickToLoad && !this.host.makesOneReport
    const early = isWorthIt ? this.affectedTests(layout, tests) : undefined
    this.previous = layout
    if (early) await this.runEarly(program, early)
    if (early?.length && !(program = this.load(layout))) return

    this.host.emit({type: 'warnings', warnings: warningsOf(program)})
    this.preview(program, hasDisplay, printedAtLoad)
    if (hasDisplay && tests.length > 0 && !(program = this.load(layout))) return

    await this.runAll(program, tests)
    this.checkSavedState(program)
  }

  private load(layout: Layout): Program | undefined {
    // V8 optimises a function best while it has been made only once, so hot code is compiled anew.
    for (const site of this.guard.hotSites) {
      const unit = layout.placedAt(site)?.unit
      if (unit) forgetFactory(unit)
    }
    this.guard.hotSites.clear()
    const program = new Program(layout, this.ambient(), this.guard)
    this.guard.stop = undefined
    try {
      program.prepare()
      this.guard.start(LIMIT)
      program.load((unit) => this.announce(`unit ${unit.id}`))
      if (this.guard.stop) throw this.guard.stop
      return program
    } catch (error) {
      const problem = this.problem(error, program, 'The top level', program.loading)
      this.host.emit({type: 'broken', problem})
      return undefined
    }
  }

  /** Nothing if there is no earlier verdict to go by, or if any test could be among them. */
  private affectedTests(layout: Layout, tests: string[]): string[] | undefined {
    if (!this.previous || layout.hasLyric) return undefined
    const affected = namesAffected(this.previous, layout)
    const early = tests.filter((name) => affected.has(name) || this.failing.has(name))
    return early.length < tests.length ? early : undefined
  }

  private async runEarly(program: Program, tests: string[]): Promise<void> {
    const end = this.host.now() + EARLY_MILLISECONDS
    for (const name of tests) {
      const left = end - this.host.now()
      if (left <= 0 || !(await this.test(program, name, left))) return
    }
    this.host.emit({type: 'early verdict'})
    if (!(await this.host.rest(PAINT_MILLISECONDS))) throw new Stop('superseded')
  }

  private async runAll(program: Program, tests: string[]): Promise<void> {
    let turnEnd = 0
    for (const name of tests) {
      if (this.host.now() >= turnEnd) {
        await this.nextTurn()
        turnEnd = this.host.now() + TURN_MILLISECONDS
      }
      await this.test(program, name, LIMIT)
    }
    const existing = new Set(tests)
    for (const name of this.failing) if (!existing.has(name)) this.failing.delete(name)
  }

  /** Reports the test's result, unless it needs more than the `milliseconds` but is within its limit. */
  private async test(program: Program, name: string, milliseconds: number): Promise<boolean> {
    const site = program.siteOfDefinition(name)
    program.ambient = this.ambient()
    program.trace.crash = program.trace.seed = undefined
    let problem: Problem | undefined
    try {
      this.begin(name, milliseconds)
      const pending = runTest(program, name, () => this.nextTurn())
      if (pending) await pending
      if (this.guard.stop) throw this.guard.stop
    } catch (error) {
      if (this.guard.stop?.reason === 'timeout' && milliseconds < LIMIT) return false
      problem = {...this.problem(error, program, 'This test', site), seed: program.trace.seed}
    }

    if (problem) this.failing.add(name)
    else this.failing.delete(name)
    const printed = this.printed.tail().lines
    const isListed = problem !== undefined || printed.length > 0 || this.host.makesOneReport
    const location = isListed && site !== undefined ? program.layout.locate(site) : undefined
    this.host.emit({type: 'result', name, location, problem, printed})
    return true
  }

  private preview(program: Program, hasDisplay: boolean, printedAtLoad: string[]): void {
    program.ambient = {...this.ambient(), random: this.host.random}
    let display: Display = {lines: []}
    let problem: Problem | undefined
    try {
      if (hasDisplay) {
        this.begin('displayText', LIMIT)
        const displayText = program.definition('displayText')
        display = displayOfResult(isFunction(displayText) ? displayText() : displayText)
        if (this.guard.stop) throw this.guard.stop
      }
    } catch (error) {
      display = {lines: []}
      problem = this.problem(error, program, 'displayText', program.siteOfDefinition('displayText'))
    }
    const printed = [...printedAtLoad, ...this.printed.tail().lines]
    this.host.emit({type: 'preview', ...display, problem, printed})
  }

  private checkSavedState(program: Program): void {
    let problem: Problem | undefined
    try {
      this.begin('getStateType', LIMIT)
      problem = retype(new Store(program, this.saved), program)
      if (this.guard.stop) throw this.guard.stop
    } catch (error) {
      const site = program.siteOfDefinition('getStateType')
      problem = this.problem(error, program, 'getStateType', site)
    }
    this.host.emit({type: 'state', problem})
  }

  private begin(step: string, milliseconds: number): void {
    this.guard.start(milliseconds)
    this.announce(step)
  }

  private announce(step: string): void {
    this.step = step
    if (this.stuck.includes(step)) throw new Stop('timeout')
    this.host.emit({type: 'step', step})
  }

  private async nextTurn(): Promise<void> {
    if (!(await this.host.nextTurn())) throw new Stop('superseded')
  }

  /** Throws if the cause was a newer edit. A stop outranks whatever the program made of it. */
  private problem(error: unknown, program: Program, subject: string, site?: Site): Problem {
    const cause = this.guard.stop ?? error
    if (cause instanceof Stop && cause.reason === 'superseded') throw cause
    if (cause instanceof Stop) this.stopped.add(this.step)
    return problemFrom(cause, program, subject, site)
  }

  private ambient(): Ambient {
    const printed = (this.printed = new Log(PRINTED_LINES))
    return testAmbient(this.host.clock, (text) => printed.write(text))
  }
}

async function unlessSuperseded(work: () => Promise<void>): Promise<boolean> {
  try {
    await work()
    return true
  } catch (error) {
    if (error instanceof Stop) return false
    throw error
  }
}
