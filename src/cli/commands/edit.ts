import {randomBytes} from 'node:crypto'
import {realpathSync, statSync} from 'node:fs'
import welcome from '../../examples/welcome.js?raw'
import {MAIN_FILE} from '../../storage/project-source'
import {TransferError} from '../../storage/transfer/transfer-error'
import {EXIT, Failure, fileFailure} from '../failure'
import {announce, type ServerOptions} from '../server/announce'
import {Folder} from '../server/folder'
import {FolderApi} from '../server/folder-api'
import {listen} from '../server/listen'
import {site} from '../server/site'

export async function edit(path: string, options: ServerOptions): Promise<void> {
  const folder = new Folder(realFolder(path))
  const isEmpty = hasNoCode(folder)
  const api = new FolderApi(folder, randomBytes(16).toString('hex'), site())
  const listening = await listen(api.answer, options.port)
  try {
    if (isEmpty) folder.disk.write(MAIN_FILE, welcome)
  } catch (error) {
    listening.server.close()
    throw error
  }
  if (isEmpty)
    console.log(`The folder had no code, so it now has a starter project in ${MAIN_FILE}.`)
  const kept = "the program's state and history"
  await announce(listening, {subject: folder.root, path: api.pagePath, kept}, options)
}

function realFolder(path: string): string {
  try {
    if (statSync(path).isDirectory()) return realpathSync(path)
  } catch (error) {
    throw fileFailure(error, `open ${path}`, EXIT.wrongCall)
  }
  throw new Failure(`${path} is a file. Give verse edit the folder that it is in.`, EXIT.wrongCall)
}

function hasNoCode(folder: Folder): boolean {
  try {
    const {files, problems} = folder.read()
    return files.length + problems.length === 0
  } catch (error) {
    throw error instanceof TransferError ? new Failure(error.message) : error
  }
}
