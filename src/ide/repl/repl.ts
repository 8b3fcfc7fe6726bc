import type {ErrandResult} from '../../sandbox'
import {ReplHistory} from '../../storage/repl-history'
import {Observable} from '../observable'
import {isPast, type Runner} from '../session/runner'
import type {Session} from '../session/session'
import type {Language} from './language'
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

/** The page has one REPL. */
const SHELL = 1
/** A run that takes longer to hear an interruption is in a loop that never yields. */
const INTERRUPT_MILLISECONDS = 500

const PAUSED = {message: 'Evaluation is paused.', hint: 'Resume it above, or press RUN.'}
const REWOUND = {
  message: 'The program has been rewound, and the past cannot be changed.',
  hint: 'Choose Back to now, or Play on from here.',
}

/** Sends each entry to the running program, or with none running, to a scratch run. */
export class Repl {
  readonly transcript = new Transcript()
  readonly status = new Observable<ReplStatus>({waiting: 0, isStuck: false, wantsInput: false})
  readonly history: ReplHistory
  /** For completion, which cannot wait for a run that may be busy. */
  names: string[] = []

  private scratch?: ScratchRun
  /** The run that took the last entry, and so has the REPL's variables. */
  private lastRun?: object
  /** Entries and interruptions reach the run in the order in which they were made. */
  private queue: Promise<unknown> = Promise.resolve()
  /** How many entries a run has been sent and has not answered. */
  private underWay = 0
  private isOpen = false

  constructor(readonly session: Session) {
    this.history = new ReplHistory(session.stored)
  }

  /** Returns how to stop. */
  follow(): () => void {
    const {runner, checking} = this.session
    const stops = [
      runner.halts.subscribe(() => this.endScratch()),
      runner.status.subscribe(() => runner.isPlaying && this.endScratch()),
      checking.tests.subscribe(() => this.scratch?.load(checking.loaded)),
    ]
    this.isOpen = true
    return () => {
      this.isOpen = false
      for (const stop of stops) stop()
      this.endScratch()
    }
  }

  /** It takes the place of an entry that is still waiting. */
  enter(source: string, language: Language): void {
    this.history.add({language: language.name, source})
    const entry = this.transcript.add({kind: 'entry', text: source})
    this.status.update({waiting: this.status.get().waiting + 1})
    this.queue = this.queue.then(() => this.send(source, language, entry))
  }

  interrupt(): void {
    this.queue = this.queue.then(() => this.breakOff())
  }

  async learnNames(): Promise<void> {
    const {isPaused, checking} = this.session
    if (isPaused) return
    await checking.whenLoaded()
    if (!this.isOpen) return
    const {names} = (await this.target().ask({type: 'names'})) ?? {}
    if (names) this.names = names
  }

  /** Resolves when the entry is on its way, not when it has an answer. */
  private async send(source: string, language: Language, entry: number): Promise<void> {
    const {session} = this
    const {runner, checking} = session
    if (session.isPaused) return this.answer(entry, {problem: PAUSED})
    const [errand] = await Promise.all([
      language.errandFor(source, SHELL, session),
      checking.whenLoaded(),
    ])
    if ('problem' in errand) return this.answer(entry, errand)
    if (!runner.isPlaying) await this.breakOff()
    if (!this.isOpen) return
    if (runner.isPlaying && isPast(runner.status.get()))
      return this.answer(entry, {problem: REWOUND})

    const target = this.target()
    this.noteRun(this.scratch ?? runner.identity, entry)
    this.underWay++
    void target.errand(errand).then((result) => {
      this.underWay--
      this.answer(entry, result)
      if (!this.scratch?.isOver && this.lastRun === (this.scratch ?? runner.identity))
        void this.learnNames()
    })
  }

  private answer(entry: number, {text = 'undefined', problem}: ErrandResult): void {
    this.transcript.add(problem ? {kind: 'problem', problem} : {kind: 'value', text}, entry)
    this.status.update({waiting: this.status.get().waiting - 1, isStuck: false})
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

  private target(): Runner | ScratchRun {
    const {runner, state, checking} = this.session
    const {transcript, status} = this
    if (runner.isPlaying || this.scratch?.isOver || this.scratch?.savedState !== state.text)
      this.endScratch()
    if (runner.isPlaying) return runner
    return (this.scratch ??= new ScratchRun(checking.loaded, state.text, {
      onLog: (added) => transcript.print(added),
      onProblem: (problem) => transcript.add({kind: 'problem', problem}),
      onFrame: ({waitingFor = 'time'}) =>
        status.update({wantsInput: !['time', 'message', 'event'].includes(waitingFor)}),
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
