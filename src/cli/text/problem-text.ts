import {join} from 'node:path'
import {isLyricFile} from '../../compiler/lyric-files'
import type {Excerpt, Location, Problem} from '../../runtime/problem'
import {codeExtensionOf} from '../../storage/project-source'
import {Failure} from '../failure'
import {Paint} from './paint'

/**
 * What the page shows of a problem, as lines for a terminal.
 * @param folder Goes before file names, so that terminals and editors can open them.
 */
export function problemText(problem: Problem, paint: Paint, folder = ''): string {
  const {message, hint, location, excerpt, diff, seed, screen, routines = []} = problem
  const innermost = routines[0]?.location
  const isInInnermost = innermost?.line === location?.line && innermost?.file === location?.file
  const place = (at: Location) => paint.line(placeText(at, folder))
  const lines = [paint.text(message)]

  if (diff)
    lines.push('  − expected, + actual', ...diff.map((line) => `  ${diffLine(line, paint)}`))
  if (excerpt) lines.push(...markedCode(excerpt, location, paint))
  if (location && !isInInnermost) lines.push(`  at ${place(location)}`)
  for (const [index, routine] of routines.entries()) {
    const lead = index === 0 ? 'in' : 'called from'
    lines.push(`  ${lead} ${paint.line(routine.name)}, ${place(routine.location)}`)
  }
  if (hint) lines.push(paint.text(hint))
  if (seed !== undefined) lines.push(`Its random numbers came from seed ${seed}.`)
  if (screen)
    lines.push('The screen at that moment:', quoted([...screen.log, ...screen.display], paint))
  return lines.join('\n')
}

/** Prints why a program does not load, and gives the failure to end with. */
export function notLoading(problem: Problem, folder: string): Failure {
  console.error(problemText(problem, new Paint(process.stderr), folder))
  return new Failure('The code does not load.')
}

/** A line of Lyric holds many forms, so it gets its column. Its scripts may have any name. */
export function placeText({file, line, column}: Location, folder: string): string {
  const hasColumn = column !== undefined && (isLyricFile({name: file}) || !codeExtensionOf(file))
  return `${join(folder, file)}:${line}${hasColumn ? `:${column + 1}` : ''}`
}

/** A program's own lines, set apart from Verse's. */
export function quoted(lines: string[], paint: Paint): string {
  return lines.map((line) => `  ${paint.style('dim', '│')} ${paint.line(line)}`).join('\n')
}

function diffLine(line: string, paint: Paint): string {
  const painted = paint.line(line)
  return line[0] === ' ' ? painted : paint.style(line[0] === '-' ? 'green' : 'red', painted)
}

function markedCode(
  {before, marked, after}: Excerpt,
  location: Location | undefined,
  paint: Paint,
): string[] {
  const visible = (code: string) => paint.line(code.replace(/\t/g, ' ').replace(/\p{Cf}/gu, '�'))
  const lead = `  ${location ? `${location.line} | ` : ''}${visible(before)}`
  const code = lead + visible(marked + after)
  if (location?.column === undefined && marked === '') return [code]
  const carets = '^'.repeat(Math.max(1, stringWidth(visible(marked))))
  return [code, ' '.repeat(stringWidth(lead)) + paint.style('red', carets)]
}

/** The library takes 15 ms to start, which a run with no problems need not pay. */
function stringWidth(text: string): number {
  return require('string-width').default(text)
}
