// Keeps what the compiler knew from one command to the next, so that only edits cost time.
// Nothing depends on it: a cache that is missing, damaged or from another build is passed over.
import {createHash} from 'node:crypto'
import {mkdirSync, readdirSync, readFileSync, rmSync, statSync} from 'node:fs'
import {homedir} from 'node:os'
import {join, resolve} from 'node:path'
import type {CompilerMemory} from '../compiler/compiler'
import {writeAtomically} from './files/write'

const MOST_PROJECTS = 50

export function recall(path: string): CompilerMemory | undefined {
  try {
    const [checksum, json = ''] = readFileSync(fileFor(path), 'utf8').split('\n')
    return checksum === checksumOf(json) ? JSON.parse(json) : undefined
  } catch {
    return undefined
  }
}

export function remember(path: string, memory: CompilerMemory): void {
  try {
    const json = JSON.stringify(memory)
    mkdirSync(cacheFolder(), {recursive: true, mode: 0o700})
    writeAtomically(fileFor(path), `${checksumOf(json)}\n${json}`)
    dropOldest()
  } catch {
    // The next command compiles it all again.
  }
}

function dropOldest(): void {
  const files = readdirSync(cacheFolder()).map((name) => join(cacheFolder(), name))
  if (files.length <= MOST_PROJECTS) return
  const newestFirst = files.toSorted((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
  for (const file of newestFirst.slice(MOST_PROJECTS)) rmSync(file)
}

function cacheFolder(): string {
  const {XDG_CACHE_HOME, LOCALAPPDATA} = process.env
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'verse', 'compiled')
}

function fileFor(path: string): string {
  return join(cacheFolder(), hashOf(resolve(path)))
}

/** This is bundled with the compiler, in a file whose name has the hash of its code. */
function checksumOf(json: string): string {
  return hashOf(import.meta.url + json)
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}
