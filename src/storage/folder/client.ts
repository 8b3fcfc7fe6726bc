import {SaveFailure} from '../outbox'
import type {ProjectFile} from '../project-source'
import {THIS_TAB} from '../tabs'
import {TOKEN_PARAMETER} from './address'
import {API_PATH, type Change, type Contents, type Written} from './protocol'

/** A server that was suspended takes requests and never answers. */
const ANSWER_MILLISECONDS = 10_000

/** The page's end of `verse edit`. A call that fails throws a `SaveFailure`. */
export class FolderClient {
  constructor(
    private readonly origin: string,
    /** A server that is started again has a new one. */
    public token: string,
  ) {}

  /** Where the server sends an event whenever anyone but this tab has changed the folder. */
  get eventsAddress(): string {
    return this.addressOf('events')
  }

  read(): Promise<Contents> {
    return this.call('contents')
  }

  write(changes: Change[]): Promise<Written> {
    return this.call('changes', changes)
  }

  /** Writes a text beside its file, and resolves to the name that it got. */
  setAside(file: ProjectFile): Promise<string> {
    return this.call('aside', file)
  }

  private addressOf(route: string): string {
    const query = new URLSearchParams({[TOKEN_PARAMETER]: this.token, tab: THIS_TAB})
    return `${this.origin}${API_PATH}${route}?${query}`
  }

  private async call<Answer>(route: string, sent?: unknown): Promise<Answer> {
    const request = sent === undefined ? {} : {method: 'POST', body: JSON.stringify(sent)}
    const signal = AbortSignal.timeout(ANSWER_MILLISECONDS)
    let reason = 'verse edit does not answer. Start it again and open the address that it prints.'
    try {
      const response = await fetch(this.addressOf(route), {...request, signal})
      if (response.ok) return await response.json()
      // With these two, what answers is some other server than the one that this page came from.
      if (![403, 404].includes(response.status)) reason = await response.text()
      else reason = 'this address is out of date. Open the one that verse edit prints.'
    } catch {
      // The browser does not say why.
    }
    throw new SaveFailure(reason)
  }
}
