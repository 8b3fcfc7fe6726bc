import {announce, type ServerOptions} from '../server/announce'
import {listen} from '../server/listen'
import {site} from '../server/site'

export async function serve(options: ServerOptions): Promise<void> {
  const listening = await listen(site(), options.port)
  await announce(listening, {subject: 'Verse', path: '/', kept: 'projects'}, options)
}
