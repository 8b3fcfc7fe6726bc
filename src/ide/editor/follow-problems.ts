import type {EditorView} from 'codemirror'
import type {Problem} from '../../runtime/problem'
import {displayProblem, showsPreview, stateProblem} from '../session/screen-problems'
import type {Session} from '../session/session'
import {setMarks, type Mark} from './problem-marks'

const MOST_CHARACTERS = 120

/** Keeps the editor's marks in step with the session's problems. Returns how to stop. */
export function followProblems(session: Session, view: EditorView): () => void {
  let shown = '[]'
  let isEdited = false

  function refresh(): void {
    // Until the new text has its report, the old marks stay and move with their lines.
    if (session.checking.tests.get().isStale) {
      isEdited = true
      return
    }
    const marks = marksOf(session)
    const key = JSON.stringify(marks)
    if (key !== shown || (isEdited && marks.length > 0))
      view.dispatch({effects: setMarks.of(marks)})
    shown = key
    isEdited = false
  }

  const stops = [session.checking.tests, session.checking.preview, session.runner.status].map(
    (source) => source.subscribe(refresh),
  )
  stops.push(
    session.fileName.subscribe(() => {
      shown = ''
      refresh()
    }),
  )
  return () => stops.forEach((stop) => stop())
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
