// The server's end of `storage/folder/client.ts`.
import {timingSafeEqual} from 'node:crypto'
import type {IncomingMessage, RequestListener, ServerResponse} from 'node:http'
import {json} from 'node:stream/consumers'
import * as v from 'valibot'
import {FOLDER_PATH, TOKEN_PARAMETER} from '../../storage/folder/address'
import {API_PATH, asideSchema, changesSchema} from '../../storage/folder/protocol'
import {MOST_CODE_BYTES} from '../../storage/transfer/source-checks'
import {watchCode} from '../files/watch'
import type {Folder} from './folder'
import {reply} from './listen'

/** A change holds the text before and after, and JSON makes both longer. */
const MOST_REQUEST_BYTES = 2 * MOST_CODE_BYTES

/** Serves the page for one folder, and that folder's code to whoever has the token. */
export class FolderApi {
  /** Each with the tab that listens to it. */
  private readonly streams = new Map<ServerResponse, string | undefined>()
  private stopWatching?: () => void

  constructor(
    private readonly folder: Folder,
    private readonly token: string,
    private readonly site: RequestListener,
  ) {
    folder.onChange = (author) => this.tellTabs(author)
  }

  get pagePath(): string {
    return `${FOLDER_PATH}?${TOKEN_PARAMETER}=${this.token}`
  }

  readonly answer: RequestListener = (request, response) => {
    const [path = '', search] = request.url!.split('?')
    // Share links lead to the plain page.
    if (!path.startsWith(FOLDER_PATH)) return this.site(request, response)

    const query = new URLSearchParams(search)
    const isApi = path.startsWith(API_PATH)
    if (isApi || path === FOLDER_PATH) {
      response.setHeader('Cache-Control', 'no-store')
      response.setHeader('Referrer-Policy', 'same-origin')
      response.setHeader('X-Frame-Options', 'DENY')
      if (!this.admits(request, query)) {
        return reply(
          response,
          403,
          'Open the whole address that verse edit printed. Each start has a new one.',
        )
      }
    }
    if (!isApi) {
      request.url = path.slice(FOLDER_PATH.length - 1)
      return this.site(request, response)
    }
    const route = `${request.method} ${path.slice(API_PATH.length)}`
    this.serve(route, query.get('tab') ?? undefined, request, response).catch((error: Error) => {
      const isMalformed = error instanceof SyntaxError || v.isValiError(error)
      reply(response, isMalformed ? 400 : 500, error.message)
    })
  }

  /** A browser names the origin of any request that is not a plain read from the page's own. */
  private admits({headers: {origin, host}}: IncomingMessage, query: URLSearchParams): boolean {
    if (origin !== undefined && origin !== `http://${host}`) return false
    const [given, own] = [Buffer.from(query.get(TOKEN_PARAMETER) ?? ''), Buffer.from(this.token)]
    return given.length === own.length && timingSafeEqual(given, own)
  }

  private async serve(
    route: string,
    tab: string | undefined,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const {folder} = this
    const send = (answer: unknown) =>
      void response.writeHead(200, {'Content-Type': 'application/json'}).end(JSON.stringify(answer))

    if (Number(request.headers['content-length']) > MOST_REQUEST_BYTES) {
      return reply(response, 413, 'The change is too large.')
    }
    switch (route) {
      case 'GET contents':
        return send(folder.read())
      case 'GET events':
        return this.stream(response, tab)
      case 'POST changes':
        return send(folder.write(v.parse(changesSchema, await json(request)), tab))
      case 'POST aside': {
        const {name, text} = v.parse(asideSchema, await json(request))
        return send(folder.disk.setAside(name, text))
      }
      default:
        return reply(response, 404, 'There is nothing at this address.')
    }
  }

  /** The folder is watched for as long as any tab listens. */
  private stream(response: ServerResponse, tab: string | undefined): void {
    this.stopWatching ??= watchCode(this.folder.root, () => this.look())
    this.streams.set(response, tab)
    response.writeHead(200, {'Content-Type': 'text/event-stream'}).flushHeaders()
    response.on('close', () => {
      this.streams.delete(response)
      if (this.streams.size > 0) return
      this.stopWatching?.()
      this.stopWatching = undefined
    })
  }

  private look(): void {
    try {
      this.folder.read()
    } catch {
      // Their own read gives them the reason.
      this.tellTabs()
    }
  }

  private tellTabs(author?: string): void {
    for (const [response, tab] of this.streams) {
      if (author === undefined || tab !== author) response.write('data: changed\n\n')
    }
  }
}
