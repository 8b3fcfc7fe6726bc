import type {PlayOptions} from '../../engine/play/events'
import type {HostedRun, RunView} from '../../sandbox/hosted-run'

/** Where a run is seen and gets its input: a terminal, or a pair of pipes. */
export interface Stage {
  readonly options: PlayOptions
  /** @param interrupt Ends the run as that signal would, or with none because the input has ended. */
  open(run: Pick<HostedRun, 'input' | 'feed'>, interrupt: (signal?: 'SIGINT') => void): void
  print(lines: string[]): void
  /** Calls `draw` when there is time for the next view. */
  refresh(draw: () => void): void
  show(view: RunView): void
  /** Prints what is left of the log, and leaves all as it was found. It may be called twice. */
  close(): void
}
