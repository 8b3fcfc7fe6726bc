import {use, useEffect, useState, type ReactNode} from 'react'
import {LIMITS, withCommas} from '../../runtime/limits'
import type {TimelineStatus} from '../../sandbox'
import {LinkContext} from '../LineLink'
import {useObservable} from '../observable'
import type {Session} from '../session/session'
import {timelineActions, type TimelineAction} from './actions'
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
  const [slider, setSlider] = useState<HTMLInputElement | null>(null)
  /** Where the slider has been put. The run's own word on that comes a little later. */
  const [wanted, setWanted] = useState<number>()
  const [remark, setRemark] = useState<string>()
  const {timeline} = frame
  const test = timeline?.test
  useEffect(() => (test === undefined ? undefined : slider?.focus()), [test, slider])
  if (!timeline) return null

  const {length, at, label, hasEnded, refusal} = timeline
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

  const actions = timelineActions(session, {
    apply,
    remark: setRemark,
    seek(to) {
      seek(to)
      slider?.focus()
    },
    onResume() {
      setWanted(undefined)
      onResume()
    },
  })
  const buttonsAt = (wantedPlace: TimelineAction['place']) =>
    actions
      .filter(({place}) => place === wantedPlace)
      .map(({label: text, act, place}) => (
        <button key={text} className={place === 'end' ? 'timeline-end' : undefined} onClick={act}>
          {text}
        </button>
      ))

  if (hasEnded) return <p className="terminal timeline">{ENDED}</p>
  return (
    <div className="terminal timeline">
      {refusal && stage === 'live' && !isPast && (
        <p className="timeline-remark">
          Replayed on your edit, this run {REFUSALS[refusal]}, so it goes on as it was.{' '}
          {buttonsAt('remark')}
        </p>
      )}
      {remark && (
        <p className="timeline-remark" role="alert">
          {remark} <button onClick={() => setRemark(undefined)}>Dismiss</button>
        </p>
      )}
      <div className="timeline-row">
        <input
          ref={setSlider}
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
        {buttonsAt('start')}
        {buttonsAt('end')}
      </div>
    </div>
  )
}
