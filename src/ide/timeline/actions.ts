import type {Fix} from '../../runtime/problem'
import type {Command} from '../../sandbox'
import type {Session} from '../session/session'

export interface TimelineAction {
  label: string
  act(): unknown
  /** Where the timeline draws its button. */
  place: 'remark' | 'start' | 'end'
}

/** What the actions need from the part of the page that offers them. */
interface Host {
  apply(fix: Fix): void
  remark(text: string | undefined): void
  seek(at: number): void
  /** The run goes on, and should have the keyboard. */
  onResume(): void
}

/** What can be done with the timeline as it is now, for its buttons and for the launch bar. */
export function timelineActions(session: Session, host: Host): TimelineAction[] {
  const {runner} = session
  const {frame, stage} = runner.status.get()
  if (!frame.timeline || frame.timeline.hasEnded) return []
  const {length, at, test, canUndo, refusal} = frame.timeline
  const isPast = at !== undefined && test === undefined

  const resuming = (command: Command) => () => {
    runner.command(command)
    host.onResume()
  }

  async function saveAsTest(): Promise<void> {
    await session.checking.whenLoaded()
    if (session.checking.tests.get().report?.verdict === 'broken') {
      return host.remark('A test can be added once the code loads.')
    }
    const {fix, message} = (await runner.ask({type: 'test'})) ?? {}
    host.remark(message)
    if (fix) host.apply(fix)
  }

  function close(): void {
    runner.clear()
    host.onResume()
  }

  const actions: TimelineAction[] = []
  const offer = (label: string, act: () => unknown, place: TimelineAction['place'] = 'start') =>
    actions.push({label, act, place})

  if (isPast) {
    offer('Back to now', resuming({type: 'seek'}))
    offer('Play on from here', resuming({type: 'playOn'}))
  } else {
    if (refusal && refusal !== 'ran away' && stage === 'live') {
      offer("Take the replay's result", resuming({type: 'takeReplay'}), 'remark')
    }
    if (frame.phase === 'crashed' && length > 1) {
      offer('Step back to before the crash', () => host.seek(length - 2))
    }
    if (canUndo) offer('Undo the change of course', resuming({type: 'undo'}))
  }
  if (test === undefined) offer('Save as test', saveAsTest, 'end')
  else offer('Close', close, 'end')
  return actions
}
