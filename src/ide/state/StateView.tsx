import {useEffect, useRef, useState, type ReactNode} from 'react'
import {LIMITS, megabytes} from '../../runtime/limits'
import type {Answer, Details} from '../../sandbox'
import {decodeUnicode} from '../../storage/transfer/decode-text'
import {safeFileName} from '../../storage/transfer/file-names'
import {chooseFiles} from '../choose-files'
import {LineLink} from '../LineLink'
import {useObservable} from '../observable'
import {ResetNotice} from '../output/ResetNotice'
import {save} from '../save-file'
import type {Session} from '../session/session'
import {More, Processes} from './Processes'
import {StateSource} from './state-source'
import {StateTree} from './StateTree'

/** Indented JSON takes several times the room of a saved state. */
const MOST_FILE_BYTES = 4 * LIMITS.stateBytes

export default function StateView({session}: {session: Session}): ReactNode {
  const [source] = useState(() => new StateSource(session))
  const details = useObservable(source.details)
  const [complaint, setComplaint] = useState<string>()
  const importButton = useRef<HTMLButtonElement>(null)
  useEffect(() => source.follow(), [source])

  async function exportState(): Promise<void> {
    const {text, message = 'the program did not answer'} = await source.ask({type: 'export'})
    setComplaint(text === undefined ? `Nothing was exported: ${message}.` : undefined)
    const name = `${safeFileName(session.project.get().name)}.state.json`
    if (text !== undefined) save(new File([text], name, {type: 'application/json'}))
  }

  async function importState([file]: File[]): Promise<void> {
    if (!file) return
    const {text, message} = await stateIn(file, source)
    setComplaint(message)
    if (text !== undefined) await session.importState(text)
  }

  return (
    <>
      <header>
        <h2>State</h2>
        <button onClick={exportState}>Export</button>
        <button ref={importButton} onClick={() => chooseFiles(importState)}>
          Import…
        </button>
      </header>
      {complaint && (
        <p className="state-complaint" role="alert">
          {complaint}
        </p>
      )}
      <ResetNotice session={session} onDone={() => importButton.current?.focus()} />
      {details && details.rows.length > 0 && (
        <StateTree rows={details.rows} onToggle={(id) => source.toggle(id)} />
      )}
      {details?.rows.length === 0 && (
        <p className="aside">
          This program has no state. getStateType and reducer give it one, which Verse saves.
        </p>
      )}
      {details && <Routines {...details} />}
      {details && <Processes {...details.processList} />}
      {details && <Actions {...details} />}
    </>
  )
}

async function stateIn(file: File, source: StateSource): Promise<Answer> {
  const refusal = (reason: string) => ({message: `${file.name} was not imported: ${reason}.`})
  if (file.size > MOST_FILE_BYTES) return refusal(`it is larger than ${megabytes(MOST_FILE_BYTES)}`)
  try {
    const content = decodeUnicode(new Uint8Array(await file.arrayBuffer()), file.name)
    const {text, message = 'the program did not answer'} = await source.read(content)
    return text === undefined ? refusal(message) : {text}
  } catch (error) {
    return {message: error instanceof Error ? error.message : String(error)}
  }
}

function Routines({routines, routineCount}: Details): ReactNode {
  if (routines.length === 0) return null
  return (
    <>
      <h2>Routines</h2>
      <ol aria-label="Routines">
        {routines.map(({name, location}, index) => (
          <li key={index}>
            <code>{name}</code> waits at <LineLink location={location} />
          </li>
        ))}
      </ol>
      <More count={routineCount - routines.length} />
    </>
  )
}

function Actions({actions}: Details): ReactNode {
  if (actions.length === 0) return null
  return (
    <>
      <h2>Actions, newest first</h2>
      <ol className="state-actions" aria-label="Actions">
        {actions.map(({number, text, changes}) => (
          <li key={number} data-number={number}>
            <code>{text}</code>
            <pre>{changes.join('\n') || 'No change'}</pre>
          </li>
        ))}
      </ol>
    </>
  )
}
