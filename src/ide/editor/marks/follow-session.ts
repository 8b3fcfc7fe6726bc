import {StateEffect, type TransactionSpec} from '@codemirror/state'
import type {EditorView} from '@codemirror/view'
import type {Problem} from '../../../runtime/problem'
import {displayProblem, showsPreview, stateProblem} from '../../session/screen-problems'
import type {Session} from '../../session/session'
import {insightMarks, setInsight} from './insight-marks'
import './marks.css'
import {problemMarks, showingMarks, type Mark} from './problem-marks'

/** Marks make the editor measure itself again, which must not hold up the verdict. */
const AFTER_VERDICT_MILLISECONDS = 60

/** Keeps the editor's marks in step with what is known of the session's code. Returns how to stop. */
export function followSession(session: Session, view: EditorView): () => void {
  const {tests, preview, insight} = session.checking
  let shown = {doc: view.state.doc, problems: '', insight: {}}
  let timer: ReturnType<typeof setTimeout> | undefined

  function refresh(): void {
    timer = undefined
    // Until the new text has its report, the old marks stay and move with their lines.
    if (tests.get().isStale) return
    if (!view.state.field(insightMarks, false)) {
      view.dispatch({effects: StateEffect.appendConfig.of([problemMarks, insightMarks])})
    }

    const marks = marksOf(session)
    const next = {doc: view.state.doc, problems: JSON.stringify(marks), insight: insight.get()}
    const isNewText = next.doc !== shown.doc
    const specs: TransactionSpec[] = []
    if (isNewText || next.problems !== shown.problems)
      specs.push(...showingMarks(view.state, marks))
    if ((isNewText || next.insight !== shown.insight) && next.insight.of === session.files) {
      const own = next.insight.files.find(({file}) => file === session.fileName.get())
      specs.push({effects: setInsight.of(own)})
    }
    if (specs.length > 0) view.dispatch(...specs)
    shown = next
  }

  const stops = [tests, preview, insight, session.runner.status, session.fileName].map((source) =>
    source.subscribe(() => (timer ??= setTimeout(refresh, AFTER_VERDICT_MILLISECONDS))),
  )
  refresh()
  return () => {
    clearTimeout(timer)
    for (const stop of stops) stop()
  }
}

function marksOf(session: Session): Mark[] {
  const {report} = session.checking.tests.get()
  if (!report) return []
  const mark = (problem: Problem | undefined, tone: Mark['tone']): Mark[] =>
    problem?.location?.file === session.fileName.get()
      ? [{problem: {...problem, location: problem.location}, tone}]
      : []
  if (report.problem) return mark(report.problem, 'warning')

  const run = session.runner.status.get()
  const isOutdated = run.isEditedSince && !showsPreview(run)
  const onScreen = isOutdated ? undefined : displayProblem(run, session.checking.preview.get())
  const marks = [
    ...report.results.flatMap(({problem}) => mark(problem, 'failed')),
    ...[onScreen, stateProblem(run, report), ...report.warnings].flatMap((problem) =>
      mark(problem, 'warning'),
    ),
  ]
  // One slip can fail several tests and the display, and is still one thing to say.
  const keys = marks.map(({problem: {location, hint, message}}) =>
    JSON.stringify([location, hint ?? message]),
  )
  return marks.filter((_, index) => keys.indexOf(keys[index]!) === index)
}
