import type {ReactNode} from 'react'
import type {SaveStatus} from '../../storage/writer'
import {useObservable, type Observable} from '../observable'
import type {StateStatus} from '../session/saved-state'

interface SaveIndicatorProps {
  saveStatus: Observable<SaveStatus>
  stateStatus: Observable<StateStatus>
}

export function SaveIndicator({saveStatus, stateStatus}: SaveIndicatorProps): ReactNode {
  const {kind, text} = summary(useObservable(saveStatus), useObservable(stateStatus))
  return (
    <p
      className="save-status"
      role="status"
      aria-label="Save status"
      // Only a failure is worth interrupting for. The other two alternate with every key.
      aria-live={kind === 'failed' ? 'polite' : 'off'}
      data-kind={kind}
    >
      {text}
    </p>
  )
}

function summary(save: SaveStatus, state: StateStatus): {kind: SaveStatus['kind']; text: string} {
  if (save.kind === 'failed') return {kind: 'failed', text: `Not saved: ${save.reason}`}
  if (state.unsaveable) return {kind: 'failed', text: `State not saved: ${state.unsaveable}`}
  if (save.kind === 'saving' || state.isBehind) return {kind: 'saving', text: 'Saving…'}
  return {kind: 'saved', text: 'Saved'}
}
