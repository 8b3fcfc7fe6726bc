import type {ReactNode} from 'react'
import {headlineOf, type TestResult} from '../../sandbox'
import {LineLink, LinkedProblem} from '../LineLink'
import {useObservable, usePart} from '../observable'
import type {Session} from '../session/session'
import './test-panel.css'

interface TestPanelProps {
  session: Session
  isShown: boolean
}

export function TestPanel({session, isShown}: TestPanelProps): ReactNode {
  return (
    <div
      id="test-panel"
      className="test-panel"
      role="tabpanel"
      aria-labelledby="test-tab"
      tabIndex={0}
      hidden={!isShown}
    >
      {isShown && <Results session={session} />}
    </div>
  )
}

function Results({session}: {session: Session}): ReactNode {
  const report = usePart(session.checking.tests, (tests) => tests.report)
  if (!report) return <h2>The tests have not run yet</h2>
  const unlisted = report.failed - report.results.filter(({problem}) => problem).length
  return (
    <>
      <h2 data-outcome={report.verdict}>{headlineOf(report)}</h2>
      {report.problem && (
        <div className="result" data-outcome="broken">
          <LinkedProblem problem={report.problem} />
        </div>
      )}
      {report.results.map((result) => (
        <Result key={result.name} result={result} />
      ))}
      {unlisted > 0 && <p className="aside">…and {unlisted} more that failed.</p>}
      {report.warnings.map((warning, index) => (
        <div key={index} className="result" data-outcome="warning">
          <h3>Warning</h3>
          <LinkedProblem problem={warning} />
        </div>
      ))}
      {report.total > 0 && <Coverage session={session} />}
      {report.verdict === 'passed' && report.total === 0 && (
        <div className="aside">
          <p>Any definition whose first word is “test” runs as you type. For example:</p>
          <pre>{"'test adding'() {\n  assert(1 + 1, is, 2)\n},"}</pre>
        </div>
      )}
    </>
  )
}

function Coverage({session}: {session: Session}): ReactNode {
  const {files} = useObservable(session.checking.insight)
  const count = files.reduce((sum, {unreached}) => sum + unreached.length, 0)
  const first = files.find(({unreached}) => unreached.length > 0)
  if (!first) return null
  const location = {file: first.file, line: first.unreached.reduce((a, b) => Math.min(a, b))}
  return (
    <p className="aside">
      No test reaches <LineLink location={location} />
      {count > 1 && ` and ${count - 1} more`}. Such lines have a dotted bar beside their number.
    </p>
  )
}

function Result({result}: {result: TestResult}): ReactNode {
  const {name, location, problem, printed} = result
  return (
    <article className="result" data-outcome={problem ? 'failed' : 'passed'}>
      <h3>{location ? <LineLink location={location}>{name}</LineLink> : name}</h3>
      {problem && <LinkedProblem problem={problem} />}
      {printed.length > 0 && <pre className="printed">{printed.join('\n')}</pre>}
    </article>
  )
}
