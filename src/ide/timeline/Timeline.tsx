import {use, useEffect, useRef, useState, type ReactNode} from 'react'
import {LIMITS, withCommas} from '../../runtime/limits'
import type {Command, TimelineStatus} from '../../sandbox'
import {LinkContext} from '../LineLink'
import {useObservable} from '../observable'
import type {Session} from '../session/session'
import './timeline.css'

export interface TimelineProps {
  session: Session
  /** The run goes on, and should have the keyboard. */
  onResume(): void
}

const REFUSALS: Record<NonNullable<TimelineStatus['refusal']>, string> = {
  differs: 'ends in another state',
  strayed: 'has no use for some of its input',
  crashed: 'crashes',
  finished: 'has finished by now',
  'ran away': 'takes too long',
}

const ENDED = `Rewinding has ended: a recording holds ${withCommas(LIMITS.recordedEvents)} events, or ${LIMITS.recordingBytes / 1e6} MB. RUN starts a new one.`

export default function Timeline({session, onResume}: TimelineProps): ReactNode {
  const {runner} = session
  const {frame, stage} = useObservable(runner.status)
  const {apply} = use(LinkContext)
  const slider = useRef<HTMLInputElement>(null)
  /** Where the slider has been put. The run's own word on that comes a little later. */
  const [wanted, setWanted] = useState<number>()
  const [remark, setRemark] = useState<string>()
  const {timeline} = frame
  const test = timeline?.test
  useEffect(() => (test === undefined ? undefined : slider.current?.focus()), [test])
  if (!timeline) return null

  const {length, at, label, hasEnded, canUndo, refusal} = timeline
  const last = Math.max(0, length - 1)
  const isPast = at !== undefined && test === undefined
  if (wanted !== undefined && wanted === (at ?? Infinity)) setWanted(undefined)
  const position = Math.min(wanted ?? at ?? last, last)

  function seek(to: number): void {
    const target = to >= last && test === undefined ? undefined : to
    setWanted(target ?? Infinity)
    setRemark(undefined)
    runner.command({type: 'seek', at: target})
  }

  function stepBack(): void {
    seek(last - 1)
    slider.current?.focus()
  }

  async function saveAsTest(): Promise<void> {
    await session.checking.whenLoaded()
    if (session.checking.tests.get().report?.verdict === 'broken') {
      return setRemark('A test can be added once the code loads.')
    }
    const {fix, message} = (await runner.ask({type: 'test'})) ?? {}
    setRemark(message)
    if (fix) apply(fix)
  }

  const resuming = (text: string, command: Command) => (
    <button
      onClick={() => {
        setWanted(undefined)
        runner.command(command)
        onResume()
      }}
    >
      {text}
    </button>
  )

  if (hasEnded) return <p className="terminal timeline">{ENDED}</p>
  return (
    <div className="terminal timeline">
      {refusal && stage === 'live' && !isPast && (
        <p className="timeline-remark">
          Replayed on your edit, this run {REFUSALS[refusal]}, so it goes on as it was.{' '}
          {refusal !== 'ran away' && resuming("Take the replay's result", {type: 'takeReplay'})}
        </p>
      )}
      {remark && (
        <p className="timeline-remark" role="alert">
          {remark} <button onClick={() => setRemark(undefined)}>Dismiss</button>
        </p>
      )}
      <div className="timeline-row">
        <input
          ref={slider}
          type="range"
          aria-label="Timeline"
          aria-valuetext={`Event ${position} of ${last}: ${label}`}
          max={last}
          value={position}
          onChange={({target}) => seek(target.valueAsNumber)}
        />
        <span className="timeline-place">
          {at === undefined ? `${withCommas(last)} ${last === 1 ? 'event' : 'events'}` : label}
        </span>
      </div>
      <div className="timeline-row">
        {isPast && resuming('Back to now', {type: 'seek'})}
        {isPast && resuming('Play on from here', {type: 'playOn'})}
        {!isPast && frame.phase === 'crashed' && last > 0 && (
          <button onClick={stepBack}>Step back to before the crash</button>
        )}
        {!isPast && canUndo && resuming('Undo the change of course', {type: 'undo'})}
        {test === undefined ? (
          <button className="timeline-end" onClick={saveAsTest}>
            Save as test
          </button>
        ) : (
          <button
            className="timeline-end"
            onClick={() => {
              runner.clear()
              onResume()
            }}
          >
            Close
          </button>
        )}
      </div>
    </div>
  )
}
