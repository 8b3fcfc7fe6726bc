import type {ReactNode} from 'react'
import {headlineOf, isLyricFile, type FileInsight, type TestResult} from '../../sandbox'
import {StyledText} from '../../screen/StyledText'
import {LineLink, LinkedProblem} from '../LineLink'
import {useObservable, usePart} from '../observable'
import type {Session} from '../session/session'
import {Simulations} from './Simulations'
import './test-panel.css'

interface TestPanelProps {
  session: Session
  isShown: boolean
  onStepThrough(test: string): void
}

export function TestPanel({session, isShown, onStepThrough}: TestPanelProps): ReactNode {
  return (
    <div
      id="test-panel"
      className="test-panel"
      role="tabpanel"
      aria-labelledby="test-tab"
      tabIndex={0}
      hidden={!isShown}
    >
      {isShown && <Results session={session} onStepThrough={onStepThrough} />}
    </div>
  )
}

function Results({session, onStepThrough}: Omit<TestPanelProps, 'isShown'>): ReactNode {
  const report = usePart(session.checking.tests, (tests) => tests.report)
  const {files} = useObservable(session.checking.insight)
  const simulations = files.flatMap((file) => file.simulations)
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
        <Result key={result.name} result={result}>
          {simulations.includes(result.name) && (
            <button className="problem-fix" onClick={() => onStepThrough(result.name)}>
              Step through
            </button>
          )}
        </Result>
      ))}
      {unlisted > 0 && <p className="aside">…and {unlisted} more that failed.</p>}
      {report.warnings.map((warning, index) => (
        <div key={index} className="result" data-outcome="warning">
          <h3>Warning</h3>
          <LinkedProblem problem={warning} />
        </div>
      ))}
      {report.total > 0 && <Coverage files={files} />}
      {report.total > 0 && <Simulations names={simulations} onChoose={onStepThrough} />}
      {report.verdict === 'passed' && report.total === 0 && <HowToTest session={session} />}
    </>
  )
}

function HowToTest({session}: {session: Session}): ReactNode {
  const [what, example] = isLyricFile({name: useObservable(session.fileName)})
    ? ['Any deftest at the top level', '(deftest "adding"\n  (assert (eq? (+ 1 1) 2)))']
    : ['Any definition whose first word is “test”', "'test adding'() {\n  assert(1 + 1, is, 2)\n},"]
  return (
    <div className="aside">
      <p>{what} runs as you type. For example:</p>
      <pre>{example}</pre>
    </div>
  )
}

function Coverage({files}: {files: FileInsight[]}): ReactNode {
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

function Result({result, children}: {result: TestResult; children: ReactNode}): ReactNode {
  const {name, location, problem, printed} = result
  return (
    <article className="result" data-outcome={problem ? 'failed' : 'passed'}>
      <h3>{location ? <LineLink location={location}>{name}</LineLink> : name}</h3>
      {problem && <LinkedProblem problem={problem} />}
      {printed.length > 0 && (
        <pre className="printed">
          <StyledText text={printed.join('\n')} />
        </pre>
      )}
      {children}
    </article>
  )
}
