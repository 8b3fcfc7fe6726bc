import {realpathSync} from 'node:fs'
import {onTestFinished} from 'vitest'
import {Folder} from '../../src/cli/server/folder'
import {FolderApi} from '../../src/cli/server/folder-api'
import {listen} from '../../src/cli/server/listen'

/** The server of `verse edit` in this process, until `stop` or the end of the test. */
export async function serveFolder(
  path,
  {site = (_, response) => response.end('page'), port = 0, token = 'key'} = {},
) {
  const api = new FolderApi(new Folder(realpathSync(path)), token, site)
  const {server, ...listening} = await listen(api.answer, port)
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections())
  onTestFinished(stop)
  return {...listening, server, token, stop, address: listening.origin + api.pagePath}
}
