import {useEffect, useMemo, useState} from 'react'
import type {Workbench} from '../workbench/workbench'
import {commandEntries} from './commands'
import type {Entry, Page} from './entry'
import {definitionEntries, docsEntries, fileEntries, projectEntries} from './places'
import {programEntries} from './program-items'

interface Entries {
  entries: Entry[]
  problems: string[]
  /** Some source has yet to answer, and has not had its time. */
  isAwaited: boolean
  /** Every source has answered. */
  isComplete: boolean
}

interface Arrival {
  entries: Entry[]
  problem?: string
  isOverdue?: boolean
}

const PATIENCE_MILLISECONDS = 2000

/** What there is to launch when the bar opens. Each slow source joins in when it is ready. */
export function useEntries(workbench: Workbench, page: Page, onClose: () => void): Entries {
  const session = workbench.session.get()
  const [atOnce] = useState(() => [
    ...commandEntries(workbench, page, onClose),
    ...fileEntries(session),
  ])
  const program = useArrival("The program's items", () => programEntries(workbench, page))
  const projects = useArrival('Projects', () => projectEntries(workbench))
  const definitions = useArrival('Definitions', () => definitionEntries(session, page))
  const docs = useArrival('The docs', () => docsEntries(workbench, page))

  return useMemo(() => {
    const later = [program, projects, definitions, docs]
    return {
      // The commands lead, so that no item of a program can take the place of STOP.
      entries: [...atOnce, ...later.flatMap((arrival) => arrival?.entries ?? [])],
      problems: later.flatMap((arrival) => arrival?.problem ?? []),
      isAwaited: later.includes(undefined),
      isComplete: later.every((arrival) => arrival && !arrival.isOverdue),
    }
  }, [atOnce, program, projects, definitions, docs])
}

function useArrival(name: string, source: () => Promise<Entry[]>): Arrival | undefined {
  const [ask] = useState(() => source)
  const [arrival, setArrival] = useState<Arrival>()
  useEffect(() => {
    const overdue = {entries: [], problem: `${name} have not arrived yet.`, isOverdue: true}
    const timer = setTimeout(() => setArrival(overdue), PATIENCE_MILLISECONDS)
    void ask()
      .then(
        (entries) => setArrival({entries}),
        ({message}: Error) =>
          setArrival({entries: [], problem: `${name} cannot be listed. ${message}`}),
      )
      .finally(() => clearTimeout(timer))
    return () => clearTimeout(timer)
  }, [name, ask])
  return arrival
}
