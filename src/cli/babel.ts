// Stands in for `@babel/standalone` in the command's build. It is the same Babel without the hundred
// plugins that Verse has no use for, and which would take a quarter of a second to load.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {Script} from 'node:vm'
import file from './babel-packages?script-file'
import type {stripTypes} from './babel-typescript'
import {cachePath, readCached, writeCached} from './cache'

// With V8's bytecode from an earlier command, Babel starts in half the time.
const BYTECODE = cachePath('babel')
const cachedData = readCached(BYTECODE)
const text = readFileSync(new URL(file, import.meta.url), 'utf8')
const script = new Script(`(() => {${text}; return verse})()`, {filename: 'babel', cachedData})
// At the end, when it has all that a compile has called.
if (!cachedData || script.cachedDataRejected)
  process.once('exit', () => writeCached(BYTECODE, script.createCachedData()))

export const {packages}: {packages: unknown} = script.runInThisContext()

/** Only TypeScript needs this, so its file is not even read before. */
export const transformFromAst: typeof stripTypes = (...args) =>
  createRequire(import.meta.url)('./typescript.js').stripTypes(...args)
