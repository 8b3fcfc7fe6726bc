// All that the page does for `verse edit` loads from here.
import {FolderClient} from '../../storage/folder/client'
import {FolderRecord, type FolderEvent} from '../../storage/folder/folder-record'
import type {Shelf} from '../../storage/shelf'
import type {Workbench} from '../workbench/workbench'
import {showFolderNotices} from './folder-notices'
import {followServer} from './follow-server'

/** Puts the served folder on the shelf. Resolves to what connects it to the workbench. */
export async function openFolder(
  shelf: Shelf,
  token: string,
): Promise<(workbench: Workbench) => void> {
  const client = new FolderClient(location.origin, token)
  const folder = new FolderRecord(await client.read(), client, shelf.outbox)
  shelf.folder = folder
  // A draft can be written, and clash, before there is anywhere to say so.
  const early: FolderEvent[] = []
  folder.onEvent = (event) => early.push(event)
  return (workbench) => {
    showFolderNotices(workbench, folder)
    for (const event of early) folder.onEvent?.(event)
    followServer(client, folder)
    // With no offline cache, the menu and its downloads must be here before the server can go.
    void Promise.allSettled([
      import('../projects/ProjectMenu'),
      import('../launch/LaunchBar'),
      import('../docs/manual'),
      import('../projects/transfers'),
      import('../projects/Gallery'),
      import('../history/HistoryDialog'),
    ])
  }
}
