import {isDeepStrictEqual} from 'node:util'
import type {Build} from '../../../compiler/build'
import {compileEntry} from '../../../compiler/repl-entry'
import {GLOBAL_NAMES} from '../../../engine/globals'
import type {Problem} from '../../../runtime/problem'
import {CUT_SHORT} from '../../../runtime/processes/shell'
import type {StateEvent} from '../../../sandbox/hosted-run'
import {Failure} from '../../failure'
import type {StateKeeper} from '../../play/state-keeper'
import {within} from '../../within'
import type {Completion, Evaluator, Listener, Outcome} from '../evaluator'
import {Session, type SessionEnd} from './session'

const KEYWORDS = 'const false function null return true typeof undefined yield'.split(' ')
const LAST_WORD = /(?<![$\p{ID_Continue}])[$\p{ID_Continue}]*$/u
/** How long the program gets to deal with the last entry. */
const LEAVING_MILLISECONDS = 1000

interface Setup {
  build: Build
  folder: string
  keeper?: StateKeeper
  startsRun?: boolean
  allowExec?: boolean
}

/** JavaScript, with a program's definitions. When its run ends, an idle one takes over the state. */
export class VerseEvaluator implements Evaluator {
  readonly name = 'repl'
  readonly prompt = 'verse> '
  readonly folder: string

  private listener!: Listener
  private session!: Session
  /** Resolves when another session has taken the place of this one. */
  private replaced!: Promise<void>
  private savedState?: string
  private lastCrash?: Problem
  private wasInterrupted = false
  private isClosing = false

  constructor(private readonly setup: Setup) {
    this.folder = setup.folder
    this.savedState = setup.keeper?.found?.savedState
  }

  async open(listener: Listener): Promise<void> {
    const {keeper, startsRun} = this.setup
    this.listener = listener
    if (keeper) keeper.onFailure = listener.fail
    // For a reader that goes away.
    process.on('exit', () => keeper?.flush())
    this.start({isIdle: !startsRun})
    await this.settle()
  }

  isComplete(source: string): boolean {
    const compiled = compileEntry(source)
    return 'entry' in compiled || !compiled.isUnfinished
  }

  async complete(before: string): Promise<Completion> {
    const [word] = LAST_WORD.exec(before)!
    const isProperty = /(?<!\.)\.$/.test(before.slice(0, before.length - word.length))
    if (isProperty) return [[], word]
    const names = new Set([...(await this.session.names()), ...GLOBAL_NAMES, ...KEYWORDS])
    const fits = (name: string) => name.startsWith(word) && LAST_WORD.exec(name)!.index === 0
    return [[...names].filter(fits).toSorted(), word]
  }

  async evaluate(source: string): Promise<Outcome> {
    const compiled = compileEntry(source)
    if ('problem' in compiled) return compiled
    this.wasInterrupted = false
    await this.settle()
    if (this.wasInterrupted) return {problem: {message: 'It was stopped before it began.'}}
    const {session, replaced} = this
    const outcome = await session.evaluate(compiled.entry)
    // An entry that tells the program to finish is ended with it, and has not failed.
    if (outcome.problem?.message !== CUT_SHORT || this.wasInterrupted || (await session.settle()))
      return outcome
    await replaced
    return {}
  }

  interrupt(): void {
    this.wasInterrupted = true
    void this.session.interrupt()
  }

  async close(): Promise<void> {
    await within(LEAVING_MILLISECONDS, this.settle())
    this.isClosing = true
    await this.session.run.stop()
    this.setup.keeper?.flush()
  }

  private start({isIdle}: {isIdle: boolean}): void {
    const {build, keeper, allowExec} = this.setup
    const {savedState, listener} = this
    const onState = (event: StateEvent) => {
      if (event.type === 'state') this.savedState = event.text
      keeper?.take(event)
    }
    this.session = new Session({build, savedState, isIdle, allowExec, listener, onState})
    this.replaced = this.session.ended.then((end) => this.replace(end))
  }

  /** Resolves when there is a session that runs, and has dealt with all that has come so far. */
  private async settle(): Promise<void> {
    while (!this.isClosing) {
      const {session, replaced} = this
      if (await session.settle()) return
      await replaced
    }
  }

  private async replace(end: SessionEnd): Promise<void> {
    if (this.isClosing) return
    const {session, listener} = this
    const {keeper} = this.setup
    if (end.phase === 'stopped' && keeper?.found)
      return this.fail(await keeper.misfitIn(session.run))

    const doesNotLoad = session.isIdle && !session.hasSettled
    // Code that does not load has crashed the run before this one, in the same way.
    const isKnown = doesNotLoad && isDeepStrictEqual(end.problem, this.lastCrash)
    if (end.problem && !isKnown) listener.report(end.problem)
    this.lastCrash = end.problem
    if (doesNotLoad) return this.fail(new Failure('The code does not load.'))

    await session.run.stop()
    if (this.isClosing) return
    this.start({isIdle: true})
    if (end.problem && !session.hasSettled) return
    const how = end.problem ? 'ended' : 'finished'
    const loss = session.hasVariables ? " The REPL's variables went with it." : ''
    listener.note(`The program has ${how}.${loss}`)
  }

  private fail(failure: Failure): void {
    this.isClosing = true
    this.listener.fail(failure)
  }
}
