import {newId} from './records'

/** Names this load of the page. */
export const THIS_TAB = newId()

const LOCK = 'verse/tab/'

export interface TabMessage {
  type: 'wrote' | 'running'
  /** The key of the record that was written, or of the state that a run is about to use. */
  key: string
}

/** The other tabs of this browser. Messages only make things prompt: safety rests on revisions. */
export class Tabs {
  private readonly channel = globalThis.BroadcastChannel && new BroadcastChannel('verse')

  constructor(onMessage: (message: TabMessage) => void) {
    this.channel?.addEventListener('message', ({data}) => onMessage(data))
    // The browser lets go of this lock when the tab ends, however it ends.
    navigator.locks?.request(LOCK + THIS_TAB, () => new Promise(() => {})).catch(() => {})
  }

  tell(message: TabMessage): void {
    this.channel?.postMessage(message)
  }
}

/** False too where the browser cannot tell. */
export async function isTabOpen(tab: string): Promise<boolean> {
  const locks = await navigator.locks?.query().catch(() => undefined)
  return locks?.held?.some(({name}) => name === LOCK + tab) ?? false
}
