import type {File} from '@babel/types'
import type {ParserOptions} from 'prettier'
import {parsers} from 'prettier/plugins/babel'
import type {ProjectFile} from '../../../../storage/project-source'

export interface Parsed {
  ast: File
  parser: 'babel-ts' | 'babel'
}

/**
 * Parses with the Babel that Prettier brings. TypeScript is tried first: where both languages can
 * read a text, as in `a < b > (c)`, printing it as TypeScript keeps every token.
 */
export function parse({name, text}: ProjectFile): Parsed {
  let failure: unknown
  for (const parser of ['babel-ts', 'babel'] as const) {
    try {
      return {ast: parsers[parser].parse(text, {} as ParserOptions) as File, parser}
    } catch (error) {
      failure ??= error
    }
  }
  const {loc, message} = failure as Error & {loc?: {start: {line: number}}}
  if (!loc) throw failure
  const reason = message.replace(/\.? \(\d+:\d+\)[^]*/, '')
  throw new Error(`Mend the syntax error at line ${loc.start.line} of ${name} first: ${reason}.`)
}
