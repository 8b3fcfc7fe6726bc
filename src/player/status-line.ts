import {STUCK} from '../runtime/stuck'
import type {AppStatus} from './app-runner'

/** The line at the foot of an app. */
export function statusLine({frame, isBusy}: AppStatus): string {
  if (frame.phase === 'crashed') return 'The program crashed.'
  if (frame.phase === 'finished') return 'The program finished.'
  if (isBusy) return 'The program is busy. If it is in an endless loop, Restart ends it.'
  if (frame.waitingFor === 'message') return STUCK
  if (frame.waitingFor === 'service') return 'Waiting for messages.'
  if (frame.waitingFor === 'line') return 'Type a line and press Enter.'
  if (frame.waitingFor === 'form') return 'Fill in the form.'
  if (frame.waitingFor === 'menu')
    return 'Choose with the arrows and Enter, by typing, or by a click.'
  const wantsKey =
    frame.phase === 'title' || frame.waitingFor === 'key' || frame.waitingFor === 'space'
  return wantsKey ? 'Waiting for a key.' : 'Running.'
}

/** For the waits that a program does not word itself. */
export function screenHint({frame, isLive}: AppStatus): string | undefined {
  if (!isLive) return undefined
  if (frame.phase === 'title') return 'Press any key to start.'
  return frame.waitingFor === 'space' ? 'Press Space to go on.' : undefined
}

export function saveStatus({saving, failure, frame}: AppStatus): string {
  if (failure || frame.stateProblem) return 'Not saved'
  if (saving === undefined) return ''
  return saving === 'done' ? 'Saved' : 'Saving…'
}
