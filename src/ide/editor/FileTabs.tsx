import type {ReactNode} from 'react'
import {focusByKey} from '../focus-by-key'
import {useObservable, usePart} from '../observable'
import type {Session} from '../session/session'

interface FileTabsProps {
  session: Session
  /** A file was chosen by pointer or Enter, so the editor should have the keyboard. */
  onChosen(): void
}

/** A project of one file has none. */
export function FileTabs({session, onChosen}: FileTabsProps): ReactNode {
  // One string, so that typing in a file does not draw the tabs again.
  const names = usePart(session.project, ({files}) => files.map(({name}) => name).join('\n')).split(
    '\n',
  )
  const shown = useObservable(session.fileName)
  if (names.length < 2) return null

  return (
    <div
      className="file-tabs"
      role="tablist"
      aria-label="Files"
      onKeyDown={(event) => {
        const tab = focusByKey(event, 'ArrowLeft', 'ArrowRight')
        if (tab) session.fileName.set(tab.textContent)
      }}
    >
      {names.map((name) => (
        <button
          key={name}
          role="tab"
          aria-selected={name === shown}
          tabIndex={name === shown ? 0 : -1}
          onClick={() => {
            session.fileName.set(name)
            onChosen()
          }}
        >
          {name}
        </button>
      ))}
    </div>
  )
}
