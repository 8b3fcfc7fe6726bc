// Stands in for `@babel/standalone` in the command's build. It is the same Babel without the hundred
// plugins that Verse has no use for, and which would take a quarter of a second to load.
import {createRequire} from 'node:module'
import type {stripTypes} from './babel-typescript'

export const packages: unknown = {
  generator: require('@babel/generator'),
  parser: require('@babel/parser'),
  traverse: require('@babel/traverse'),
  types: require('@babel/types'),
}

/** Only TypeScript needs this, so its file is not even read before. */
export const transformFromAst: typeof stripTypes = (...args) =>
  createRequire(import.meta.url)('./typescript.js').stripTypes(...args)
