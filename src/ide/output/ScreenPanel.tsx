import {useMemo, type ReactNode, type RefObject} from 'react'
import {isLyricFile} from '../../sandbox'
import {Screen, type ScreenHandle} from '../../screen/Screen'
import {LinkedProblem} from '../LineLink'
import {useObservable, usePart} from '../observable'
import {isPast, type RunStatus} from '../session/runner'
import {displayProblem, showsPreview, stateProblem} from '../session/screen-problems'
import type {Session} from '../session/session'
import {ResetNotice} from './ResetNotice'
import './screen-panel.css'
import {screenHint, statusLine} from './status-line'

interface ScreenPanelProps {
  session: Session
  screen: RefObject<ScreenHandle | null>
  isShown: boolean
  /** With the REPL open, a run stays in view, so that one sees what an entry does to it. */
  isReplShown: boolean
}

export function ScreenPanel({session, screen, isShown, isReplShown}: ScreenPanelProps): ReactNode {
  const run = useObservable(session.runner.status)
  const preview = useObservable(session.checking.preview)
  const loadProblem = usePart(session.checking.tests, ({report}) => report?.problem)
  const mismatch = usePart(session.checking.tests, ({report}) => stateProblem(run, report))
  const isAllLyric = usePart(session.project, ({files}) => files.every(isLyricFile))
  const problem = displayProblem(run, preview)

  const isLive = run.stage === 'live' && !isPast(run)
  const isAsking = run.stage === 'live' || isPast(run)
  const isAboveRepl = isReplShown && run.stage !== 'idle' && run.stage !== 'refused'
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
      role={isAboveRepl ? 'group' : 'tabpanel'}
      aria-labelledby="screen-tab"
      hidden={!isShown && !isAboveRepl}
    >
      <Screen
        ref={screen}
        log={log}
        display={showsPreview(run) ? preview.lines : displayOf(run)}
        pictures={showsPreview(run) ? preview.pictures : run.frame.pictures}
        form={isAsking ? run.frame.form : undefined}
        menu={isAsking ? run.frame.menu : undefined}
        prompt={run.frame.prompt}
        hint={screenHint(run)}
        onInput={isLive ? (event) => session.runner.input(event) : undefined}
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
      <ResetNotice session={session} onDone={() => screen.current?.focus()} />
      <p className="status-line" data-stage={isPast(run) ? 'past' : run.stage}>
        {statusLine(run, loadProblem !== undefined, isAllLyric)}
      </p>
    </div>
  )
}

/** A prompt in the past takes no answer, so it is just lines. */
function displayOf(run: RunStatus): string[] {
  const {display, prompt} = run.frame
  if (!prompt || !isPast(run)) return display
  return [...display, ...(prompt.label ? [prompt.label] : []), `› ${prompt.typed}`]
}
