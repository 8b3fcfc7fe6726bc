import type {ReactNode} from 'react'
import type {Location, Problem} from '../runtime/problem'
import './problem.css'

interface ProblemViewProps {
  problem: Problem
  renderLocation(location: Location): ReactNode
}

/** What went wrong, where, and what to try. */
export function ProblemView({problem, renderLocation}: ProblemViewProps): ReactNode {
  const {message, hint, location, routines = []} = problem
  const innermost = routines[0]?.location
  const isInInnermost = innermost?.line === location?.line && innermost?.file === location?.file

  return (
    <div className="problem">
      <p className="problem-message">{message}</p>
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
    </div>
  )
}
