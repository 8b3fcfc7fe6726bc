// An outcome for people, for scripts and for CI. `docs/command.md` describes the last two.
import {join, sep} from 'node:path'
import {headlineOf, type Report} from '../../engine/report'
import type {Location, Problem} from '../../runtime/problem'
import {harmless, Paint} from '../text/paint'
import {placeText, problemText, quoted} from '../text/problem-text'

const PLAIN = new Paint({}, {})

/** The verdict comes last, where a terminal leaves it in view. */
export function textOf(report: Report, paint: Paint, folder: string): string {
  const explain = (problem: Problem) => problemText(problem, paint, folder).replace(/^/gm, '  ')
  const tests = report.results.flatMap(({name, location, problem, printed}) => {
    if (!problem && printed.length === 0) return []
    const mark = problem ? paint.style('red', '✗') : paint.style('green', '✓')
    const place = location ? `  ${paint.style('dim', paint.line(placeText(location, folder)))}` : ''
    const lines = [`${mark} ${paint.style('bold', paint.line(name))}${place}`]
    if (problem) lines.push(explain(problem))
    if (printed.length > 0) lines.push(quoted(printed, paint))
    return lines.join('\n')
  })
  return [
    ...report.warnings.map((warning) => `${paint.style('yellow', 'Warning')}\n${explain(warning)}`),
    ...(report.problem ? [problemText(report.problem, paint, folder)] : []),
    ...tests,
    paint.style(report.verdict === 'passed' ? 'green' : 'red', headlineOf(report)),
  ].join('\n\n')
}

export function jsonOf({total, failed, results, problem}: Report, folder: string): string {
  const json = JSON.stringify({
    passed: total - failed,
    failed,
    tests: results.map(({name, location, problem}) => ({
      name,
      ...placeOf(location, folder),
      ok: !problem,
      message: problem?.message ?? null,
    })),
    problems: problem ? [{...placeOf(problem.location, folder), message: problem.message}] : [],
  })
  // JSON leaves some characters as they are that a terminal acts on.
  return json.replace(/[^ -~]/g, (character) =>
    harmless(character) === character ? character : escapeOf(character),
  )
}

export function junitOf(report: Report, suite: string, folder: string): string {
  const {problem, total, failed} = report
  const results = problem
    ? [{name: 'the code loads', location: problem.location, problem, printed: []}]
    : report.results
  const cases = results.map(({name, location, problem: fault, printed}) => {
    const {file, line} = placeOf(location, folder)
    const detail = fault && xml(problemText(fault, PLAIN, folder))
    return element('testcase', {name, classname: file ?? suite, file, line}, [
      fault ? element(problem ? 'error' : 'failure', {message: fault.message}, [detail!]) : '',
      printed.length > 0 ? element('system-out', {}, [xml(printed.join('\n'))]) : '',
    ])
  })
  const counts = {
    name: suite,
    tests: problem ? 1 : total,
    failures: failed,
    errors: problem ? 1 : 0,
  }
  const body = element('testsuite', counts, ['\n', ...cases.map((text) => `  ${text}\n`)])
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', counts, [`\n${body}\n`])}\n`
}

function placeOf(location: Location | undefined, folder: string) {
  const file = location ? join(folder, location.file).replaceAll(sep, '/') : null
  return {file, line: location?.line ?? null}
}

function element(
  name: string,
  attributes: Record<string, string | number | null>,
  children: string[],
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === null ? '' : ` ${key}="${xml(String(value)).replace(/[\t\n]/g, entityOf)}"`,
  )
  return `<${name}${written.join('')}>${children.join('')}</${name}>`
}

/** XML has no way to write a lone surrogate, or most control characters. */
function xml(text: string): string {
  return PLAIN.text(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '�')
    .replace(/[&<>"]/g, entityOf)
}

function entityOf(character: string): string {
  return `&#${character.charCodeAt(0)};`
}

function escapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
