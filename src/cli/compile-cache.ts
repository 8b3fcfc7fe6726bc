// Keeps what the compiler knew from one command to the next, so that only edits cost time.
import {createHash} from 'node:crypto'
import {readdirSync, rmSync, statSync} from 'node:fs'
import {join, resolve} from 'node:path'
import type {CompilerMemory} from '../compiler/compiler'
import {cachePath, readCached, writeCached} from './cache'

const MOST_PROJECTS = 50

export function recall(path: string): CompilerMemory | undefined {
  const json = readCached(fileFor(path))
  return json && JSON.parse(json.toString())
}

export function remember(path: string, memory: CompilerMemory): void {
  writeCached(fileFor(path), Buffer.from(JSON.stringify(memory)))
  try {
    dropOldest(cachePath('compiled'))
  } catch {
    // There is no such folder, or another command is at the same work.
  }
}

function dropOldest(folder: string): void {
  const files = readdirSync(folder).map((name) => join(folder, name))
  if (files.length <= MOST_PROJECTS) return
  const newestFirst = files.toSorted((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
  for (const file of newestFirst.slice(MOST_PROJECTS)) rmSync(file)
}

function fileFor(path: string): string {
  return cachePath('compiled', createHash('sha256').update(resolve(path)).digest('hex'))
}
