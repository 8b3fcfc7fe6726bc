import {useEffect, useState, type ReactNode} from 'react'
import type {Reason} from '../../storage/history'
import type {Version} from '../../storage/records'
import {Dialog} from '../Dialog'
import type {Session} from '../session/session'
import {timeText} from '../time-text'
import {FileDiff} from './FileDiff'
import './history.css'

const REASONS: Record<string, string> = {
  editing: 'While editing',
  green: 'Tests turned green',
  deletion: 'Before a large deletion',
  import: 'Before an import',
  restore: 'Before a restore',
  disk: 'Before a change on disk',
} satisfies Record<Reason, string>

interface HistoryDialogProps {
  session: Session
  onClose(): void
}

export default function HistoryDialog({session, onClose}: HistoryDialogProps): ReactNode {
  const [versions, setVersions] = useState<Version[]>()
  const [index, setIndex] = useState(0)
  useEffect(() => void session.stored.history.list().then(setVersions), [session])
  const version = versions?.[index]

  function restore({files}: Version): void {
    onClose()
    session.replaceFiles(files, 'restore')
  }

  return (
    <Dialog title="History" size="wide" onClose={onClose}>
      {versions?.length === 0 && (
        <p className="muted">
          No versions yet. Verse keeps one when the tests turn green, before a large deletion, and
          every few minutes of editing.
        </p>
      )}
      {version && (
        <div className="history">
          <ul className="choices" aria-label="Versions">
            {versions.map(({at, reason}, own) => (
              <li key={own}>
                <button
                  className="choice"
                  aria-current={own === index}
                  onClick={() => setIndex(own)}
                >
                  <span>{REASONS[reason] ?? reason}</span>{' '}
                  <span className="muted">{timeText(at)}</span>
                </button>
              </li>
            ))}
          </ul>
          <Changes session={session} version={version} />
          <p className="muted">
            Restoring adds the + lines and removes the − lines. The present code stays in the
            history.
          </p>
          <button className="primary" onClick={() => restore(version)}>
            Restore this version
          </button>
        </div>
      )}
    </Dialog>
  )
}

function Changes({session, version}: {session: Session; version: Version}): ReactNode {
  const names = new Set([...version.files, ...session.files].map(({name}) => name))
  const changed = [...names]
    .map((name) => ({
      name,
      present: session.files.find((file) => file.name === name)?.text,
      earlier: version.files.find((file) => file.name === name)?.text,
    }))
    .filter(({present, earlier}) => present !== earlier)

  return (
    <section className="changes" aria-label="Changes" tabIndex={0}>
      {changed.length === 0 && <p className="muted">This is the same as the present code.</p>}
      {changed.map(({name, present = '', earlier}) => (
        <div key={name}>
          {names.size > 1 && <h3>{earlier === undefined ? `${name} (removed)` : name}</h3>}
          <FileDiff name={name} from={present} to={earlier ?? ''} />
        </div>
      ))}
    </section>
  )
}
