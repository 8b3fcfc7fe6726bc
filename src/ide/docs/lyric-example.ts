// The manual's Lyric, as programs. Lyric itself is not imported, so that reading does not fetch it.
import type {Tokens} from 'marked'
import {MAIN_FILE, type ProjectFile} from '../../storage/project-source'
import {known, type Builtin, type Section} from './markdown'

const LYRIC_FILE = 'main.ll'

/** A top-level form on one line, and a comment that says what it gives. */
const STATED = /^([^\s#].*?)( +# => .+)$/gm

const SCORE = `define({
  getStateType: () => ({score: isNumber}),
  reducer: (state, {amount}) => ({score: state.score + amount}),
})
`

/** RUN logs each value that the text states. */
export function lyricFileOf(text: string): ProjectFile {
  return {name: LYRIC_FILE, text: `${text.replace(STATED, '(dbg $1)$2')}\n`}
}

/** For a row of the Lyric reference: the usage, the summary, and the example with what it gives. */
export function lyricEntrySection([call, summary, sample]: Tokens.TableCell[]): Section {
  const [usage = ''] = codeIn(call!)
  const [example = '', gives] = codeIn(sample!)
  const name = usage.slice(1).split(/[ )]/)[0]!
  const stated = gives ? `\n# => ${gives}` : ''
  const form = name === 'deftest' ? example : `(dbg ${example})${stated}`
  const files = [{name: LYRIC_FILE, text: `# An example of ${usage}\n\n${form}\n`}]
  if (name === 'perform' || name === 'get_state') files.push({name: MAIN_FILE, text: SCORE})

  // As an address has it, also for names such as <.
  const anchor = `(${encodeURIComponent(name)})`
  const entry: Builtin = {name, usage, language: 'lyric', example: example + stated, files}
  return {title: usage, anchor, depth: 3, tokens: [paragraphOf(summary!)], entry}
}

function codeIn({tokens}: Tokens.TableCell): string[] {
  return known(tokens).flatMap((token) => (token.type === 'codespan' ? token.text : []))
}

function paragraphOf({text, tokens}: Tokens.TableCell): Tokens.Paragraph {
  return {type: 'paragraph', raw: text, text, tokens}
}
