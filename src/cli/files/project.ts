import {readdirSync, readFileSync, statSync, type Dirent} from 'node:fs'
import {basename, dirname, join, parse, resolve} from 'node:path'
import {
  ANY_CODE_EXTENSION,
  codeExtensionOf,
  isCodeInFolder,
  isOwnName,
} from '../../storage/project-source'
import type {ProjectFile, ProjectSource} from '../../storage/project-source'
import {decodeText} from '../../storage/transfer/decode-text'
import {
  checkFileCount,
  checkSize,
  MOST_CODE_BYTES,
  tooLarge,
} from '../../storage/transfer/source-checks'
import {TransferError} from '../../storage/transfer/transfer-error'
import {EXIT, Failure, fileFailure} from '../failure'

export interface DiskProject extends ProjectSource {
  /** What the names of its files are relative to. */
  folder: string
}

/** The program in a file, or in all the code files of a folder. */
export function readProject(path: string): DiskProject {
  const whole = resolve(path)
  const isFolder = statOf(path).isDirectory()
  const folder = isFolder ? path : dirname(path)
  const names = isFolder ? codeFilesIn(path) : [basename(path)]
  if (names.length === 0) {
    throw new Failure(`There is no ${ANY_CODE_EXTENSION} file in ${whole}.`, EXIT.wrongCall)
  }
  try {
    checkFileCount(path, names.length)
    const files = names.map((name) => readCode(folder, name))
    checkSize(path, files)
    return {name: isFolder ? basename(whole) : parse(whole).name, folder, files}
  } catch (error) {
    throw error instanceof TransferError ? new Failure(error.message) : error
  }
}

/** One file of code, whatever its name. */
export function readScript(path: string): ProjectFile {
  if (statOf(path).isDirectory())
    throw new Failure(`${path} is a folder. To run its program, try: verse run`, EXIT.wrongCall)
  return {name: path, text: readProject(path).files[0]!.text}
}

export async function readScriptFromInput(): Promise<ProjectFile> {
  const subject = 'The standard input'
  const chunks: Buffer[] = []
  let bytes = 0
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      bytes += chunk.length
      if (bytes > MOST_CODE_BYTES) throw tooLarge(subject)
      chunks.push(chunk)
    }
    const file = {name: '<stdin>', text: decodeText(Buffer.concat(chunks), subject)}
    checkSize(subject, [file])
    return file
  } catch (error) {
    if (error instanceof TransferError) throw new Failure(error.message)
    throw fileFailure(error, 'read the standard input')
  }
}

/** Keeps a slip such as `-o main.js` from costing anyone their code. */
export function refuseAsOutput(path: string): void {
  if (!codeExtensionOf(path)) return
  throw new Failure(`${path} is a name for code, so Verse will not write to it.`, EXIT.wrongCall)
}

/** Their paths within the folder, written with `/`, in the order in which they load. */
export function codeFilesIn(folder: string): string[] {
  const isMain = (name: string) => Number(/^main\.\w+$/.test(name))
  return namesUnder(folder, '')
    .toSorted()
    .toSorted((a, b) => isMain(b) - isMain(a))
}

/** Links to folders are not followed, since they may lead in a circle. */
export function isSearched(entry: Dirent): boolean {
  return entry.isDirectory() && isOwnName(entry.name)
}

function namesUnder(folder: string, prefix: string): string[] {
  const path = join(folder, prefix)
  try {
    return readdirSync(path, {withFileTypes: true}).flatMap((entry) => {
      if (isSearched(entry)) return namesUnder(folder, `${prefix}${entry.name}/`)
      const isFile = entry.isFile() || entry.isSymbolicLink()
      return isFile && isCodeInFolder(entry.name) ? [prefix + entry.name] : []
    })
  } catch (error) {
    throw fileFailure(error, `read ${path}`)
  }
}

function readCode(folder: string, name: string): ProjectFile {
  const path = join(folder, name)
  try {
    if (statSync(path).size > MOST_CODE_BYTES) throw tooLarge(path)
    return {name, text: decodeText(readFileSync(path), path)}
  } catch (error) {
    throw error instanceof TransferError ? error : fileFailure(error, `read ${path}`)
  }
}

function statOf(path: string) {
  try {
    return statSync(path)
  } catch (error) {
    throw fileFailure(error, `read ${path}`, EXIT.wrongCall)
  }
}
