import {useMemo, type ReactNode, type RefObject} from 'react'
import {Screen, type ScreenHandle} from '../../screen/Screen'
import {LinkedProblem} from '../LineLink'
import {useObservable, usePart} from '../observable'
import {displayProblem, showsPreview, stateProblem} from '../session/screen-problems'
import type {Session} from '../session/session'
import './screen-panel.css'
import {screenHint, statusLine} from './status-line'

interface ScreenPanelProps {
  session: Session
  screen: RefObject<ScreenHandle | null>
  isShown: boolean
}

export function ScreenPanel({session, screen, isShown}: ScreenPanelProps): ReactNode {
  const run = useObservable(session.runner.status)
  const preview = useObservable(session.checking.preview)
  const loadProblem = usePart(session.checking.tests, ({report}) => report?.problem)
  const mismatch = usePart(session.checking.tests, ({report}) => stateProblem(run, report))
  const canUndoReset = usePart(session.state.status, ({undoText}) => undoText !== undefined)
  const problem = displayProblem(run, preview)

  const printed = run.stage === 'idle' && preview.printed.length > 0 ? preview.printed : undefined
  const log = useMemo(
    () =>
      printed
        ? {lines: run.log.lines.concat(printed), total: run.log.total + printed.length}
        : run.log,
    [run.log, printed],
  )

  return (
    <div
      id="screen-panel"
      className="terminal screen-panel"
      role="tabpanel"
      aria-labelledby="screen-tab"
      hidden={!isShown}
    >
      <Screen
        ref={screen}
        log={log}
        display={showsPreview(run) ? preview.lines : run.frame.display}
        prompt={run.frame.prompt}
        hint={screenHint(run)}
        onInput={run.stage === 'live' ? (event) => session.runner.input(event) : undefined}
      >
        {problem && <LinkedProblem problem={problem} />}
      </Screen>
      {[mismatch, loadProblem].map(
        (notice, index) =>
          notice && (
            <div key={index} className="notice">
              <LinkedProblem problem={notice} />
            </div>
          ),
      )}
      {canUndoReset && (
        <p className="notice reset-notice">
          <span>The state was reset.</span>
          <button
            onClick={() => {
              void session.undoReset()
              screen.current?.focus()
            }}
          >
            Undo
          </button>
          <button
            onClick={() => {
              session.state.forgetReset()
              screen.current?.focus()
            }}
          >
            Dismiss
          </button>
        </p>
      )}
      <p className="status-line" data-stage={run.stage}>
        {statusLine(run, loadProblem !== undefined)}
      </p>
    </div>
  )
}
