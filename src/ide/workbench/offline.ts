import type {Workbench} from './workbench'

/**
 * Has the service worker fetch all of Verse for use offline. A new version waits until every tab of
 * the old one is closed, so nothing is reloaded and no tab loses the scripts that it still needs.
 */
export async function keepOffline({notices, session, pause, shelf}: Workbench): Promise<void> {
  // A folder needs its server anyway, and the page must be of that server's version.
  if (!import.meta.env.PROD || shelf.folder) return
  // The first verdict needs the network more than the cache does.
  if (!pause.get()) await Promise.race([session.get().checking.whenLoaded(), delay(5000)])
  const registration = await register()
  if (!registration) return

  function noticeUpdate(): void {
    if (!registration?.waiting || !registration.active) return
    notices.show({
      topic: 'update',
      text: 'A new version of Verse is ready. It starts after you have closed all Verse tabs.',
    })
  }
  const followInstall = () => registration.installing?.addEventListener('statechange', noticeUpdate)
  registration.addEventListener('updatefound', followInstall)
  followInstall()
  noticeUpdate()
}

async function register(): Promise<ServiceWorkerRegistration | undefined> {
  try {
    return await navigator.serviceWorker.register('./sw.js')
  } catch {
    // Without HTTPS, or in some private windows, there are none. Verse then needs its server.
    return undefined
  }
}

function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}
