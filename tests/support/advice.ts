import {check} from './engine'

/** The first thing that Verse has to say about a program. */
export async function firstProblem(source) {
  const {problem, results, preview, warnings} = await check(source)
  return problem ?? results[0]?.problem ?? preview.problem ?? warnings[0]
}

/** Makes a fix as the editor does. */
export function withFix(source, {edits}) {
  const lines = source.split('\n')
  for (const {line, column, remove, insert, followedBy} of edits.toSorted(
    (a, b) => b.line - a.line || b.column - a.column,
  )) {
    const at = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column)
    if (!lines.join('\n').startsWith(remove + followedBy, at)) throw new Error('It is misplaced.')
    source = source.slice(0, at) + insert + source.slice(at + remove.length)
  }
  return source
}

/** In `template`, «» is around the code that should be marked. */
export function marking(template) {
  const lines = template.slice(0, template.indexOf('«')).split('\n')
  return {
    source: template.replace(/[«»]/g, ''),
    location: {line: lines.length, column: lines.at(-1).length},
    excerpt: {marked: /«(.*)»/.exec(template)[1]},
  }
}
