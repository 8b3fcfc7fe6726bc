import type {ReactNode} from 'react'
import {withCommas} from '../../runtime/limits'
import type {ProcessList, ProcessRow} from '../../sandbox'
import {LineLink} from '../LineLink'

/** The id of the process that `run` has. */
const RUN = 1

export function Processes({count, processes, services}: ProcessList): ReactNode {
  // A program that knows nothing of processes has one too, and its routines say all there is to say.
  const isJustRun =
    count <= 1 && processes.every(({pid, messageCount}) => pid === RUN && !messageCount)
  if (isJustRun && services.length === 0) return null
  return (
    <>
      <h2>Processes: {withCommas(count)}</h2>
      <ol aria-label="Processes">
        {processes.map((process) => (
          <Process key={process.pid} {...process} />
        ))}
      </ol>
      <More count={count - processes.length} />
      {services.length > 0 && (
        <>
          <h2>Services</h2>
          <ul aria-label="Services">
            {services.map(({name, pid, functions}) => (
              <li key={name}>
                <code className="state-key">{name}</code> is process {pid}
                {functions.length > 0 && (
                  <>
                    , and offers <code>{functions.join(', ')}</code>
                  </>
                )}
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  )
}

function Process({pid, name, location, waitsFor, messageCount, messages}: ProcessRow): ReactNode {
  return (
    <li>
      <code>
        {pid} <span className="state-key">{name}</span>
      </code>{' '}
      waits for {waitsFor}
      {location && (
        <>
          {' '}
          at <LineLink location={location} />
        </>
      )}
      {messageCount > 0 && (
        <div className="state-mailbox">
          Its mailbox has {withCommas(messageCount)} {messageCount === 1 ? 'message' : 'messages'}:
          <pre>{messages.join('\n')}</pre>
          <More count={messageCount - messages.length} />
        </div>
      )}
    </li>
  )
}

export function More({count}: {count: number}): ReactNode {
  return count > 0 && <p className="aside">…and {withCommas(count)} more.</p>
}
