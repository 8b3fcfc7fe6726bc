// All that the page does for `verse edit` loads from here.
import {FolderClient} from '../../storage/folder/client'
import {FolderRecord} from '../../storage/folder/folder-record'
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
  return (workbench) => {
    showFolderNotices(workbench, folder)
    followServer(client, folder)
    // With no offline cache, the menu and its downloads must be here before the server can go.
    void Promise.allSettled([
      import('../projects/ProjectMenu'),
      import('../projects/transfers'),
      import('../projects/Gallery'),
      import('../history/HistoryDialog'),
    ])
  }
}
