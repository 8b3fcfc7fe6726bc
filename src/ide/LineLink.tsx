import {createContext, use, type ReactNode} from 'react'
import type {Location, Problem} from '../runtime/problem'
import {ProblemView} from '../screen/ProblemView'

/** Puts the editor's cursor at a place in the code. */
export const RevealContext = createContext<(location: Location) => void>(() => {})

interface LineLinkProps {
  location: Location
  children?: ReactNode
}

export function LineLink({location, children}: LineLinkProps): ReactNode {
  const reveal = use(RevealContext)
  return (
    <a
      href="#code"
      onClick={(event) => {
        event.preventDefault()
        reveal(location)
      }}
    >
      {children ?? `line ${location.line}`}
    </a>
  )
}

/** A problem whose lines are links into the editor. */
export function LinkedProblem({problem}: {problem: Problem}): ReactNode {
  return <ProblemView problem={problem} renderLocation={(at) => <LineLink location={at} />} />
}
