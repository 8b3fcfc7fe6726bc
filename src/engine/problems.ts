import {withoutOurNames} from '../compiler/names'
import {EffectError, VerseError} from '../runtime/errors'
import {describe} from '../runtime/format'
import {LIMITS} from '../runtime/limits'
import {displayLines} from '../runtime/lines'
import type {Problem} from '../runtime/problem'
import {IN_PLACE_HINT, IN_PLACE_MESSAGE} from '../runtime/state/freeze'
import {withVisibleStyles} from '../runtime/styled-text'
import type {Site} from '../runtime/trace'
import {withAdvice} from './advice/failures'
import {sitesIn} from './factory'
import {Stop} from './guard'
import {isInLyric} from './layout'
import type {Program} from './program'

// The default of 10 calls can end before the first one that is in the user's code.
Object.assign(Error, {stackTraceLimit: 50})

const MOST_ROUTINES = 20
const MOST_CHARACTERS = 10_000

/** How Chromium, Firefox and Safari word a write to something frozen. */
const FROZEN = /read.?only|not extensible|Cannot (delete|remove) |non-(writable|configurable)/
const OVERFLOW = /call stack size|too much recursion/

/**
 * Describes whatever a program threw.
 * @param subject What was running, to start a sentence with: `This test`.
 * @param fallback Where to point if the error does not say.
 */
export function problemFrom(
  error: unknown,
  program: Program,
  subject: string,
  fallback?: Site,
): Problem {
  const {trace, layout} = program
  const left = Object.is(trace.crash?.error, error) ? (trace.crash?.sites ?? []) : []
  const site = originOf(error, program) ?? left[0] ?? fallback
  const location = site === undefined ? undefined : layout.locate(site)
  const problem = safely(() => {
    const plain = {...wording(error, program, subject), location, screen: trace.screenAt(error)}
    const marked = error instanceof VerseError ? error.mark?.() : undefined
    // What was typed into a REPL is in no file.
    if (marked)
      return {...plain, ...marked, location: marked.location.file ? marked.location : undefined}
    return site === undefined ? plain : withAdvice(plain, program, site)
  })
  problem.location ??= location
  problem.message = displayLines([
    withVisibleStyles(problem.message.slice(0, MOST_CHARACTERS)),
  ]).join('\n')
  problem.diff &&= problem.diff.map(withVisibleStyles)
  const sites = left.filter((at) => !isInLyric(at))
  // Verse's own routines have no site.
  if (!sites.some((at) => at > 0)) return problem

  // The innermost routine was between two yields, where only JavaScript's stack knows its line.
  const name = layout.nameAt(sites[0]!)
  const calls = [...(site === undefined ? [] : [site]), ...callsOf(error)]
  const innermost =
    calls.find((call) => !isInLyric(call) && layout.nameAt(call) === name) ?? sites[0]!
  // A routine that called itself is listed once.
  const callers = [...new Set(sites.slice(1))]
  problem.routines = [innermost, ...callers.slice(0, MOST_ROUTINES)].flatMap((at) => {
    const place = layout.locate(at)
    return place ? [{name: layout.nameAt(at) || '(a routine)', location: place}] : []
  })
  return problem
}

function originOf(error: unknown, {trace}: Program): Site | undefined {
  if (error instanceof Stop) return error.site
  if (error instanceof EffectError && error.site) return error.site
  return (
    callsOf(error)[0] ?? (Object.is(trace.thrown?.value, error) ? trace.thrown?.site : undefined)
  )
}

function callsOf(error: unknown): Site[] {
  return error instanceof Error && !(error instanceof Stop) ? sitesIn(String(error.stack)) : []
}

function wording(error: unknown, program: Program, subject: string): Problem {
  if (error instanceof Stop && error.reason === 'superseded') return {message: error.message}
  if (error instanceof Stop) return tooSlow(subject, error.site !== undefined)
  if (error instanceof VerseError)
    return {message: error.message, hint: error.hint, diff: error.diff}
  if (!(error instanceof Error)) return {message: `The program threw ${describe(error)}.`}

  const message = `${error.name}: ${withoutOurNames(String(error.message))}`
  const hasState = program.siteOfDefinition('getStateType') !== undefined
  if (error instanceof TypeError && hasState && FROZEN.test(message)) {
    return {message: `${IN_PLACE_MESSAGE} (${message})`, hint: IN_PLACE_HINT}
  }
  if (OVERFLOW.test(message)) {
    return {message, hint: 'This looks like recursion that never ends. What should stop it?'}
  }
  return {message}
}

function tooSlow(subject: string, hasLine: boolean): Problem {
  const seconds = LIMITS.unaskedMilliseconds / 1000
  return {
    message: `${subject} was stopped after ${seconds} seconds, the time limit for code that runs on every edit.`,
    hint: hasLine
      ? 'Look for an endless loop at this line.'
      : 'It was inside one long operation, such as a regular expression that never finishes or an array that fills the memory.',
  }
}

/** A thrown value can be anything, even something that throws when it is looked at. */
function safely(word: () => Problem): Problem {
  try {
    return word()
  } catch {
    return {message: 'The program threw a value that cannot be shown.'}
  }
}
