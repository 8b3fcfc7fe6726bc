import type {ReactNode} from 'react'
import type {Excerpt, Fix, Location, Problem} from '../runtime/problem'
import {DisplayView} from './DisplayView'
import {Lines} from './Lines'
import './problem.css'

interface ProblemViewProps {
  problem: Problem
  renderLocation(location: Location): ReactNode
  /** Unset where the code cannot be edited. */
  onFix?(fix: Fix): void
}

/** What went wrong, where, and what to try. */
export function ProblemView({problem, renderLocation, onFix}: ProblemViewProps): ReactNode {
  const {message, hint, location, excerpt, fix, diff, seed, screen, routines = []} = problem
  const innermost = routines[0]?.location
  const isInInnermost = innermost?.line === location?.line && innermost?.file === location?.file

  return (
    <div className="problem">
      <p className="problem-message">{message}</p>
      {diff && <Diff lines={diff} />}
      {excerpt && <MarkedCode {...excerpt} />}
      <ul className="problem-places">
        {location && !isInInnermost && <li>at {renderLocation(location)}</li>}
        {routines.map((routine, index) => (
          <li key={index}>
            {index === 0 ? 'in' : 'called from'} <code>{routine.name}</code>,{' '}
            {renderLocation(routine.location)}
          </li>
        ))}
      </ul>
      {hint && <p className="problem-hint">{hint}</p>}
      {seed !== undefined && (
        <p className="problem-hint">
          Its random numbers came from seed {seed}, and are the same on every edit.
        </p>
      )}
      {fix && onFix && (
        <button className="problem-fix" onClick={() => onFix(fix)}>
          {fix.label}
        </button>
      )}
      {screen && (
        <figure>
          <figcaption>The screen at that moment</figcaption>
          <div className="terminal problem-screen">
            <div className="problem-log">
              <Lines lines={screen.log} />
            </div>
            <DisplayView lines={screen.display} pictures={screen.pictures} />
          </div>
        </figure>
      )}
    </div>
  )
}

function MarkedCode({before, marked, after}: Excerpt): ReactNode {
  return (
    <pre className="problem-code">
      {before}
      {marked && <mark>{marked.replace(/\p{Cf}/gu, '�')}</mark>}
      {after}
    </pre>
  )
}

function Diff({lines}: {lines: string[]}): ReactNode {
  return (
    <figure>
      <figcaption>− expected, + actual</figcaption>
      <pre>
        {lines.map((line, index) => (
          <div key={index} data-sign={line[0]}>
            {line}
          </div>
        ))}
      </pre>
    </figure>
  )
}
