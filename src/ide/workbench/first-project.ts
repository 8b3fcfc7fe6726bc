import welcome from '../../examples/welcome.js?raw'
import {MAIN_FILE} from '../../storage/project-source'
import {UnreadableRecord} from '../../storage/records'
import type {Shelf} from '../../storage/shelf'
import type {StoredProject} from '../../storage/stored-project'
import type {Notices} from './notices'

/** Share links start with this. The code that reads them loads only when there is one. */
const SHARE_PREFIX = '#share='

export function hasShareLink(): boolean {
  return location.hash.startsWith(SHARE_PREFIX)
}

export function forgetShareLink(): void {
  if (hasShareLink()) history.replaceState(null, '', location.pathname + location.search)
}

/** The project in the page's address, on loan. A link that cannot be read gets a notice. */
export async function sharedProject(
  shelf: Shelf,
  notices: Notices,
): Promise<StoredProject | undefined> {
  if (!hasShareLink()) return undefined
  try {
    const {sourceFromFragment} = await import('../../storage/transfer/link')
    return shelf.borrow(sourceFromFragment(location.hash))
  } catch (error) {
    notices.show({topic: 'link', text: error instanceof Error ? error.message : String(error)})
    return undefined
  }
}

/** The project that was open last, or failing that the latest, or the welcome program. */
export async function lastProject(shelf: Shelf, notices: Notices): Promise<StoredProject> {
  const id = await shelf.lastProjectId()
  try {
    const stored = id === undefined ? undefined : await shelf.open(id)
    if (stored && stored.project.deletedAt === undefined) return stored
  } catch (error) {
    const why = error instanceof UnreadableRecord ? error.message : 'could not be read'
    notices.show({
      topic: 'unreadable',
      text: `The project that was open last ${why}. It has been left untouched.`,
    })
  }
  return latestProject(shelf)
}

export async function latestProject(shelf: Shelf): Promise<StoredProject> {
  for (const listing of await shelf.list()) {
    if (!('project' in listing) || listing.project.deletedAt !== undefined) continue
    const stored = await shelf.open(listing.id).catch(() => undefined)
    if (stored) return stored
  }
  return shelf.create({name: 'Welcome', files: [{name: MAIN_FILE, text: welcome}]})
}
