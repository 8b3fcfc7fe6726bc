import type {LogTail} from '../../runtime/log'
import type {Problem} from '../../runtime/problem'
import {LiveRun, type Answer, type Errand, type ErrandResult} from '../../sandbox'
import type {Loaded, Question, RunView} from '../../sandbox'
import {speaker} from '../../screen/speaker'

interface ScratchListener {
  onLog(added: LogTail): void
  onFrame(frame: RunView['frame']): void
  onProblem(problem: Problem): void
}

const ENDED: ErrandResult = {problem: {message: 'It was stopped, and its scratch run with it.'}}

/**
 * The program without its `run`, for entries that have no running program to go to. It works on a
 * copy of the saved state, and has neither a screen nor a timeline.
 */
export class ScratchRun {
  isOver = false

  private readonly run: LiveRun
  private readonly started: Promise<unknown>
  /** Unset until the top level has run. What that prints is on the screen already. */
  private linesHeard?: number
  private stateProblem?: string

  constructor(
    private loaded: Loaded | undefined,
    readonly savedState: string | undefined,
    private readonly listener: ScratchListener,
  ) {
    this.run = new LiveRun({
      onView: (view) => this.see(view),
      onState() {},
      onTones: (tones) => speaker.play(tones),
    })
    this.run.start(loaded?.build ?? {files: []}, savedState, {isIdle: true})
    this.started = this.run.ask({type: 'names'}).then(() => (this.linesHeard = this.run.log.total))
  }

  load(loaded: Loaded | undefined): void {
    if (loaded && loaded !== this.loaded) this.run.edit((this.loaded = loaded).build)
  }

  async errand(errand: Errand): Promise<ErrandResult> {
    await this.started
    const result = await this.run.errand(errand)
    this.passOnLog()
    return this.isOver ? ENDED : result
  }

  installLyric(script: string): void {
    this.run.installLyric(script)
  }

  ask(question: Question): Promise<Answer> {
    return this.run.ask(question)
  }

  close(): void {
    this.isOver = true
    this.run.close()
  }

  private see({frame}: RunView): void {
    const {listener} = this
    const {phase, problem, stateProblem} = frame
    this.passOnLog()
    listener.onFrame(frame)
    if (stateProblem && stateProblem.message !== this.stateProblem) listener.onProblem(stateProblem)
    this.stateProblem = stateProblem?.message
    if (phase === 'crashed' && problem) listener.onProblem(problem)
    if (phase !== 'running') this.close()
  }

  private passOnLog(): void {
    const {lines, total} = this.run.log
    const added = total - (this.linesHeard ?? total)
    if (added <= 0) return
    this.linesHeard = total
    this.listener.onLog({lines: lines.slice(-added), total: added})
  }
}
