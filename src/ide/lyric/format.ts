import {readAll} from '../../lyric/reader'
import type {ProjectFile} from '../../storage/project-source'
import {fewerEdits, type Edit} from '../editor/help/rewrite/edits'
import {Nesting} from './nesting'

/** The edits that indent every line. Line breaks stay the author's. Throws if it cannot be read. */
export function format({text}: ProjectFile, cursor: number): Edit[] {
  readAll(text)
  const nesting = new Nesting()
  const edits: Edit[] = []
  let from = 0
  for (const written of text.split('\n')) {
    let line = written
    if (nesting.indent !== undefined) {
      const code = written.trimStart()
      const insert = ' '.repeat(code === '' ? 0 : nesting.indent)
      line = insert + code
      if (line !== written) edits.push({from, to: from + written.length - code.length, insert})
    }
    for (let at = 0; at < line.length;) at = nesting.read(line, at, at).to
    from += written.length + 1
  }
  return fewerEdits(text, edits, cursor)
}
