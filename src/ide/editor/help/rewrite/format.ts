import type {Comment, File} from '@babel/types'
import * as babel from 'prettier/plugins/babel'
import * as estree from 'prettier/plugins/estree'
import * as prettier from 'prettier/standalone'
import type {ProjectFile} from '../../../../storage/project-source'
import {applyEdits, editsBetween, fewerEdits, type Edit} from './edits'
import {parse} from './parse'

const STYLE = {
  semi: false,
  singleQuote: true,
  bracketSpacing: false,
  quoteProps: 'preserve',
  embeddedLanguageFormatting: 'off',
} as const

/** The edits that format a file. Throws if it does not parse. */
export async function format(file: ProjectFile, cursor: number): Promise<Edit[]> {
  const {name, text} = file
  const {ast, parser} = parse(file)
  let formatted = await prettier.format(text, {...STYLE, parser, plugins: [babel, estree]})

  const endedCode = probesIn(ast).map((probe) => lineBefore(text, probe.start!).trim() !== '')
  if (endedCode.includes(true)) {
    formatted = withProbesBack({name, text: formatted}, endedCode)
  }
  return fewerEdits(text, editsBetween(text, formatted), cursor)
}

function probesIn({comments}: File): Comment[] {
  return (comments ?? []).filter(({type, value}) => type === 'CommentLine' && value.startsWith('?'))
}

function lineBefore(text: string, position: number): string {
  return text.slice(text.lastIndexOf('\n', position - 1) + 1, position)
}

/** Prettier gives a comment after an opening bracket a line of its own, where `//?` shows nothing. */
function withProbesBack(file: ProjectFile, endedCode: boolean[]): string {
  const {text} = file
  const {ast} = parse(file)
  const lineComments = ast.comments!.filter(({type}) => type === 'CommentLine')
  const commentEnds = new Set(lineComments.map(({end}) => end))
  const edits = probesIn(ast).flatMap(({start}, index) => {
    if (!endedCode[index] || lineBefore(text, start!).trim() !== '') return []
    const from = text.slice(0, start).trimEnd().length
    return commentEnds.has(from) ? [] : {from, to: start!, insert: ' '}
  })
  return applyEdits(text, edits)
}
