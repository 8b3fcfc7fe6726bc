import {createContext, use, type ReactNode} from 'react'
import type {Fix, Location, Problem} from '../runtime/problem'
import {ProblemView} from '../screen/ProblemView'

interface Links {
  /** Puts the editor's cursor at a place in the code. */
  reveal(location: Location): void
  apply(fix: Fix): void
  /** In a project of one file, the line is enough. */
  namesFiles: boolean
}

export const LinkContext = createContext<Links>({reveal() {}, apply() {}, namesFiles: false})

interface LineLinkProps {
  location: Location
  children?: ReactNode
}

export function LineLink({location, children}: LineLinkProps): ReactNode {
  const {reveal, namesFiles} = use(LinkContext)
  return (
    <a
      href="#code"
      onClick={(event) => {
        event.preventDefault()
        reveal(location)
      }}
    >
      {children ?? `${namesFiles ? `${location.file}, ` : ''}line ${location.line}`}
    </a>
  )
}

/** A problem whose lines are links into the editor. */
export function LinkedProblem({problem}: {problem: Problem}): ReactNode {
  const {apply} = use(LinkContext)
  return (
    <ProblemView
      problem={problem}
      onFix={apply}
      renderLocation={(at) => <LineLink location={at} />}
    />
  )
}
