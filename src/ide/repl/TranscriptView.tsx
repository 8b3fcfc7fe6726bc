import {memo, type ReactNode} from 'react'
import {withCommas} from '../../runtime/limits'
import {Lines} from '../../screen/Lines'
import {StyledText} from '../../screen/StyledText'
import {LinkedProblem} from '../LineLink'
import {useObservable} from '../observable'
import type {Row, Transcript} from './transcript'

export function TranscriptView({transcript}: {transcript: Transcript}): ReactNode {
  const rows = useObservable(transcript)
  return (
    <div role="log" aria-label="REPL transcript">
      {rows.map((row) => (
        <RowView key={row.key} row={row} />
      ))}
    </div>
  )
}

const RowView = memo(function RowView({row}: {row: Row}): ReactNode {
  return (
    <>
      {row.kind === 'entry' && row.note && <p className="repl-note">{row.note}</p>}
      <div className="repl-row" data-kind={row.kind}>
        {contentOf(row)}
      </div>
    </>
  )
})

function contentOf(row: Row): ReactNode {
  if (row.kind === 'problem') return <LinkedProblem problem={row.problem} />
  if (row.kind === 'value') return <StyledText text={row.text} />
  if (row.kind !== 'log') return row.text
  const {lines, total} = row.log
  const dropped = total - lines.length
  return (
    <>
      {dropped > 0 && <p className="log-dropped">Lines left out: {withCommas(dropped)}</p>}
      <Lines lines={lines} offset={dropped} />
    </>
  )
}
