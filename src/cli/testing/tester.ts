import type {Build, SourceFile} from '../../compiler/build'
import type {CheckEvent, TestResult} from '../../engine/check-events'
import {brokenReport, Tally, type Report} from '../../engine/report'
import type {Sandbox} from '../../sandbox/sandbox'
import {Watchdog} from '../../sandbox/watchdog'
import type {Compile} from '../compile'
import type {DiskProject} from '../files/project'
import {openSandbox} from '../sandbox'

/** The page's report, with a result for every test. */
export interface Outcome extends Report {
  /** Set if the code loads. */
  build?: Build
}

/** Checks one text after another, as the page does. A newer text cuts the check of an older one short. */
export class Tester {
  private readonly watchdog = new Watchdog(
    (event, {edit, build}) => edit === this.edit && this.hear(event, build),
    () => this.replaceSandbox(),
  )
  private sandbox?: Sandbox
  private edit = 0
  private tally = new Tally()
  private results: TestResult[] = []
  private conclude?: (outcome: Outcome) => void
  private readonly compiling: Promise<Compile>

  constructor(project: DiskProject) {
    // The thread starts up while Babel loads.
    this.replaceSandbox()
    this.compiling = import('../compile').then(({compilerFor}) => compilerFor(project))
  }

  /** Never resolves if a later call cuts it short. */
  async test(files: SourceFile[]): Promise<Outcome> {
    const compiled = await (await this.compiling)(files)
    const edit = ++this.edit
    if ('problem' in compiled) return brokenReport(compiled.problem)
    this.tally = new Tally()
    this.watchdog.check({edit, build: compiled.build})
    return new Promise((resolve) => (this.conclude = resolve))
  }

  close(): void {
    this.watchdog.close()
    this.sandbox?.close()
  }

  private hear(event: CheckEvent, build: Build): void {
    this.tally.add(event)
    // A check starts over when a test has hung its thread.
    if (event.type === 'loaded') this.results = []
    if (event.type === 'result') this.results.push(event)
    if (event.type !== 'finished') return
    const {report, isLoaded} = this.tally
    this.conclude?.(isLoaded ? {...report, results: this.results, build} : report)
  }

  private replaceSandbox(): void {
    this.sandbox?.close()
    this.sandbox = openSandbox('check')
    this.watchdog.attach(this.sandbox.ports)
  }
}
