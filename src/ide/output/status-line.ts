import {STUCK} from '../../runtime/stuck'
import {isPast, type RunStatus} from '../session/runner'

const WAITING_FOR = {
  key: 'Waiting for a key.',
  space: 'Waiting for a key.',
  line: 'Type a line and press Enter.',
  input: 'Waiting for a key or the pointer.',
  form: 'Fill in the form.',
  menu: 'Choose with the arrows and Enter, by typing, or by a click.',
  message: STUCK,
  service: 'Its processes are waiting for the REPL or the launch bar.',
  time: 'Running.',
  event: 'Running.',
}

const IDLE = 'displayText() shows here as you type. RUN starts *run().'
const IDLE_LYRIC = 'RUN evaluates each file from top to bottom.'

/** For the waits that a program does not word itself. */
export function screenHint(run: RunStatus): string | undefined {
  const {stage, frame} = run
  if (stage !== 'live' || isPast(run)) return undefined
  if (frame.phase === 'title') return 'Press any key to start.'
  return frame.waitingFor === 'space' ? 'Press Space to go on.' : undefined
}

/** The line at the foot of the screen. */
export function statusLine(run: RunStatus, isCodeBroken: boolean, isAllLyric: boolean): string {
  const {stage, frame, isBusy, isEditedSince} = run
  if (frame.timeline?.test !== undefined) return `This is a moment of “${frame.timeline.test}”.`
  if (isPast(run)) return 'This is the past. An edit shows how it would have been.'
  const sentences: string[] = []
  if (stage === 'idle') sentences.push(isAllLyric ? IDLE_LYRIC : IDLE)
  if (stage === 'stopped') sentences.push('The program was stopped.')
  if (stage === 'refused') {
    return isCodeBroken
      ? 'There is nothing to run until the code loads.'
      : "There is nothing to run yet. Define a routine such as *run() { yield log('Hi') }"
  }
  if (stage === 'ended') {
    const crashed = `The program crashed${isEditedSince ? ' before your last edit' : ''}.`
    sentences.push(frame.phase === 'finished' ? 'The program finished.' : crashed)
  }
  if (stage === 'live') {
    if (isBusy) return 'The program is busy. If it is in an endless loop, STOP ends it.'
    sentences.push(WAITING_FOR[frame.phase === 'title' ? 'key' : (frame.waitingFor ?? 'time')])
    if (frame.isOutdated && !frame.timeline?.isReplaying)
      sentences.push('Your edit applies when this routine next starts.')
    if (isCodeBroken) sentences.push('This is the last code that loaded.')
  }
  if (stage !== 'idle' && frame.isResumed) sentences.push('Continued from the saved state.')
  return sentences.join(' ')
}
