import {StateEffect} from '@codemirror/state'
import type {EditorView} from 'codemirror'
import type {Problem} from '../../../runtime/problem'
import {displayProblem, showsPreview, stateProblem} from '../../session/screen-problems'
import type {Session} from '../../session/session'
import {problemMarks, setMarks, type Mark} from './problem-marks'

const MOST_CHARACTERS = 120
/** Marks make the editor measure itself again, which must not hold up the verdict. */
const AFTER_VERDICT_MILLISECONDS = 60

/** Keeps the editor's marks in step with the session's problems. Returns how to stop. */
export function followSession(session: Session, view: EditorView): () => void {
  const {tests, preview} = session.checking
  let shown = {key: '[]', doc: view.state.doc}
  let timer: ReturnType<typeof setTimeout> | undefined

  function refresh(): void {
    timer = undefined
    // Until the new text has its report, the old marks stay and move with their lines.
    if (tests.get().isStale) return
    if (!view.state.field(problemMarks, false))
      view.dispatch({effects: StateEffect.appendConfig.of(problemMarks)})
    const marks = marksOf(session)
    const key = JSON.stringify(marks)
    const {doc} = view.state
    const hasMarks = marks.length > 0 || view.state.field(problemMarks).size > 0
    if (hasMarks && (key !== shown.key || doc !== shown.doc))
      view.dispatch({effects: setMarks.of(marks)})
    shown = {key, doc}
  }

  const stops = [tests, preview, session.runner.status, session.fileName].map((source) =>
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
  const mark = markIn(session.fileName.get())
  if (report.problem) return mark(report.problem, 'warning')

  const run = session.runner.status.get()
  const isOutdated = run.isEditedSince && !showsPreview(run)
  const onScreen = isOutdated ? undefined : displayProblem(run, session.checking.preview.get())
  return [
    ...report.results.flatMap(({problem}) => mark(problem, 'failed')),
    ...[onScreen, stateProblem(run, report), ...report.warnings].flatMap((problem) =>
      mark(problem, 'warning'),
    ),
  ]
}

function markIn(file: string): (problem: Problem | undefined, tone: Mark['tone']) => Mark[] {
  return (problem, tone) => {
    if (problem?.location?.file !== file) return []
    const text = problem.message.replace(/\s*\n\s*/g, ' ')
    const short = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text
    return [{line: problem.location.line, text: short, tone}]
  }
}
