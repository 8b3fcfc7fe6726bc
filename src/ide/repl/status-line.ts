import {isPast} from '../session/runner'
import type {Session} from '../session/session'
import type {Repl} from './repl'

/** The line under the field. It says where an entry goes, or what has become of the last. */
export function statusLine(repl: Repl): string {
  return obstacleTo(repl) ?? destinationIn(repl.session)
}

/** Why the last entry will get no answer, if it will not. */
export function obstacleTo({status}: Repl): string | undefined {
  const {waiting, isStuck, wantsInput} = status.get()
  if (waiting > 0 && isStuck) return 'The program does not answer. STOP ends it.'
  return wantsInput ? 'It waits for input, which only a program under RUN can get.' : undefined
}

function destinationIn({runner, checking}: Session): string {
  const run = runner.status.get()
  if (runner.isPlaying) {
    return isPast(run)
      ? 'The past takes no entries.'
      : 'Entries go to the running program, and are recorded.'
  }
  const isAtTitle = runner.isLive && run.frame.phase === 'title'
  const sentences = [
    isAtTitle ? 'The program has not started yet.' : 'No program is running.',
    'Entries go to a scratch run, which saves nothing.',
  ]
  if (checking.tests.get().report?.verdict === 'broken')
    sentences.push(
      checking.loaded ? 'It has the last code that loaded.' : 'Your code does not load.',
    )
  return sentences.join(' ')
}
