import type {Problem} from '../../runtime/problem'
import type {Preview, Report} from '../../sandbox'
import type {RunStatus} from './runner'

/** Whether the display shows `displayText`, rather than a run. */
export function showsPreview({stage, frame}: RunStatus): boolean {
  return stage === 'idle' || stage === 'refused' || (stage !== 'ended' && frame.phase === 'title')
}

/** The problem that stands in the display. */
export function displayProblem(run: RunStatus, preview: Preview): Problem | undefined {
  return showsPreview(run) ? preview.problem : run.frame.problem
}

/** A run knows its state better than the checker does, until the code moves on without it. */
export function stateProblem(run: RunStatus, report: Report | undefined): Problem | undefined {
  const isRunCurrent = run.stage !== 'idle' && run.stage !== 'refused' && !run.isEditedSince
  return isRunCurrent ? run.frame.stateProblem : report?.stateProblem
}
