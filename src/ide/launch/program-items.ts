import type {Problem} from '../../runtime/problem'
import {isPast} from '../session/runner'
import type {Workbench} from '../workbench/workbench'
import {goTo} from './commands'
import type {Entry, Page} from './entry'

const MOST_CHARACTERS = 300

/** What the running program's `launcher` offers. A program that is stuck never answers. */
export async function programEntries({session, notices}: Workbench, page: Page): Promise<Entry[]> {
  const {runner} = session.get()
  const isRunning = () => runner.isLive && runner.isStarted && !isPast(runner.status.get())

  async function launch(title: string, nth: number): Promise<void> {
    notices.hide('launch')
    goTo(page, 'screen')
    const {problem} = await runner.errand({type: 'launch', title, nth})
    if (!problem) return
    notices.show({topic: 'launch', text: `“${title}” could not be launched. ${inWords(problem)}`})
  }

  if (!isRunning()) return []
  const {items = [], problem} = await runner.errand({type: 'list items'})
  if (problem && isRunning()) throw new Error(inWords(problem))
  return items.map(({title, subtitle, nth}) => ({
    kind: 'Program',
    label: title.trim() || '(no title)',
    detail: subtitle,
    act: () => launch(title, nth),
  }))
}

function inWords({message, location, hint}: Problem): string {
  const place = location && `(line ${location.line} of ${location.file})`
  return [message, place, hint].flatMap((part) => part?.slice(0, MOST_CHARACTERS) ?? []).join(' ')
}
