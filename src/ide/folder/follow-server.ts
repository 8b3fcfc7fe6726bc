import {TOKEN_PARAMETER} from '../../storage/folder/address'
import type {FolderClient} from '../../storage/folder/client'
import type {FolderRecord} from '../../storage/folder/folder-record'

/** Has the folder catch up whenever it has changed on disk, or its server has gone or come back. */
export function followServer(client: FolderClient, folder: FolderRecord): void {
  let events: EventSource | undefined

  function listen(): void {
    events?.close()
    // A browser has six connections to a server for all its tabs, and each stream holds one.
    if (document.hidden) return
    events = new EventSource(client.eventsAddress)
    for (const type of ['open', 'message', 'error']) {
      events.addEventListener(type, () => void folder.catchUp())
    }
  }
  document.addEventListener('visibilitychange', listen)
  listen()

  // A tab that outlived its server gets the new token from the first tab of the next.
  const tabs = new BroadcastChannel(`verse/${folder.key}`)
  tabs.postMessage(client.token)
  tabs.addEventListener('message', ({data: token}: MessageEvent<string>) => {
    client.token = token
    const address = new URL(location.href)
    address.searchParams.set(TOKEN_PARAMETER, token)
    history.replaceState(null, '', address)
    listen()
  })
}
