import type {Problem} from '../../runtime/problem'
import type {ErrandResult} from '../../sandbox'
import {ReplHistory} from '../../storage/repl-history'
import {Observable} from '../observable'
import {isPast, type Runner} from '../session/runner'
import type {Session} from '../session/session'
import type {Entry, Language} from './language'
import {ScratchRun} from './scratch-run'
import {Transcript} from './transcript'

export interface ReplStatus {
  /** The entries that have no answer yet. */
  waiting: number
  /** An interruption has had no effect on the running program. */
  isStuck: boolean
  /** The scratch run waits for a key or the like, which it will never get. */
  wantsInput: boolean
}

export interface Outcome {
  text: string
  problem?: Problem
  /** A scratch run has printed to the transcript. */
  hasLogged: boolean
}

interface Sent {
  result: ErrandResult | Promise<ErrandResult>
}

/** The page has one REPL, whichever language it is given. */
const SHELL = 1
/** A run that takes longer to hear an interruption is in a loop that never yields. */
const INTERRUPT_MILLISECONDS = 500

const PAUSED = {message: 'Evaluation is paused.', hint: 'Resume it above, or press RUN.'}
const REWOUND = {
  message: 'The program has been rewound, and the past cannot be changed.',
  hint: 'Choose Back to now, or Play on from here.',
}

const repls = new WeakMap<Session, Repl>()

/** The one that the REPL tab and the editor share. */
export function replOf(session: Session): Repl {
  if (!repls.has(session)) repls.set(session, new Repl(session))
  return repls.get(session)!
}

export function unfetched(language: string): Problem {
  return {message: `${language} could not be fetched.`, hint: 'If you are online, reload the page.'}
}

/** `null` if it cannot be fetched. */
async function scriptOf(language: Language): Promise<string | undefined | null> {
  return language.loadScript?.().catch(() => null)
}

/** Sends each entry to the running program, or with none running, to a scratch run. */
export class Repl {
  readonly transcript = new Transcript()
  readonly status = new Observable<ReplStatus>({waiting: 0, isStuck: false, wantsInput: false})
  readonly history: ReplHistory
  /** For completion, which cannot wait for a run that may be busy. */
  readonly names = new Map<Language, string[]>()

  private scratch?: ScratchRun
  /** The run that took the last entry, and so has the REPL's variables. */
  private lastRun?: object
  /** Entries and interruptions reach the run in the order in which they were made. */
  private queue: Promise<unknown> = Promise.resolve()
  /** How many entries a run has been sent and has not answered. */
  private underWay = 0

  /** It lasts as long as the session. */
  constructor(readonly session: Session) {
    const {runner, checking, isClosed, stored} = session
    this.history = new ReplHistory(stored)
    runner.halts.subscribe(() => this.endScratch())
    runner.status.subscribe(() => runner.isPlaying && this.endScratch())
    checking.tests.subscribe(() => this.scratch?.load(checking.loaded))
    isClosed.subscribe(() => this.endScratch())
  }

  /** For an entry that was typed, which the history keeps. */
  enter(source: string, language: Language): void {
    this.history.add({language: language.name, source})
    void this.evaluate({source}, language)
  }

  /** It takes the place of an entry that is still waiting. */
  async evaluate(entry: Entry, language: Language): Promise<Outcome> {
    const {transcript, status} = this
    const row = transcript.add({kind: 'entry', text: entry.source})
    status.update({waiting: status.get().waiting + 1})
    const sending = this.queue.then(() => this.send(entry, language, row))
    this.queue = sending
    const {text, problem} = await (await sending).result
    const answer = text ?? language.nothing
    transcript.add(problem ? {kind: 'problem', problem} : {kind: 'value', text: answer}, row)
    status.update({waiting: status.get().waiting - 1, isStuck: false})
    return {text: answer, problem, hasLogged: transcript.hasLogAfter(row)}
  }

  interrupt(): void {
    this.queue = this.queue.then(() => this.breakOff())
  }

  async learnNames(language: Language): Promise<void> {
    const {isPaused, checking, isClosed} = this.session
    if (isPaused) return
    const [script] = await Promise.all([scriptOf(language), checking.whenLoaded()])
    if (isClosed.get() || script === null) return
    const {names} = (await this.target(script).ask(language.namesIn(SHELL))) ?? {}
    if (names) this.names.set(language, names)
  }

  /** Resolves when the entry is on its way, not when it has an answer. */
  private async send(entry: Entry, language: Language, row: number): Promise<Sent> {
    const {session} = this
    const {runner, checking} = session
    if (session.isPaused) return {result: {problem: PAUSED}}
    const [errand, script] = await Promise.all([
      language.errandFor(entry, SHELL, session),
      scriptOf(language),
      checking.whenLoaded(),
    ])
    if ('problem' in errand) return {result: errand}
    if (script === null) return {result: {problem: unfetched(language.name)}}
    if (!runner.isPlaying) await this.breakOff()
    if (session.isClosed.get()) return {result: {}}
    if (runner.isPlaying && isPast(runner.status.get())) return {result: {problem: REWOUND}}

    const target = this.target(script)
    this.noteRun(this.scratch ?? runner.identity, row)
    this.underWay++
    const result = target.errand(errand).finally(() => {
      this.underWay--
      if (!this.scratch?.isOver && this.lastRun === (this.scratch ?? runner.identity))
        void this.learnNames(language)
    })
    return {result}
  }

  private async breakOff(): Promise<void> {
    if (this.underWay === 0) return
    const {scratch} = this
    const heard = (scratch ?? this.session.runner).errand({type: 'interrupt', shell: SHELL})
    const timeUp = new Promise<void>((resolve) => setTimeout(resolve, INTERRUPT_MILLISECONDS))
    if (await Promise.race([heard, timeUp])) return
    // A scratch run has nothing to lose, but only STOP may end the user's own.
    if (scratch) this.endScratch()
    else this.status.update({isStuck: true})
  }

  private target(script: string | undefined): Runner | ScratchRun {
    const run = this.currentRun()
    if (script) run.installLyric(script)
    return run
  }

  private currentRun(): Runner | ScratchRun {
    const {runner, state, checking} = this.session
    const {transcript, status} = this
    if (runner.isPlaying || this.scratch?.isOver || this.scratch?.savedState !== state.text)
      this.endScratch()
    if (runner.isPlaying) return runner
    return (this.scratch ??= new ScratchRun(checking.loaded, state.text, {
      onLog: (added) => transcript.print(added),
      onProblem: (problem) => transcript.add({kind: 'problem', problem}),
      onFrame: ({waitingFor = 'time'}) =>
        status.update({wantsInput: !['time', 'message', 'service', 'event'].includes(waitingFor)}),
    }))
  }

  private noteRun(run: object | undefined, entry: number): void {
    if (this.lastRun && run !== this.lastRun) {
      const place = this.scratch ? 'a new scratch run' : 'the running program'
      this.transcript.annotate(entry, `From here on, in ${place}. Earlier variables are gone.`)
    }
    this.lastRun = run
  }

  private endScratch(): void {
    this.scratch?.close()
    this.scratch = undefined
    this.status.update({wantsInput: false})
  }
}
