import type {SimulationOptions} from '../../library/simulation'
import type {InputEvent} from '../../runtime/events'
import {literal} from '../../runtime/format'
import type {Call} from './script'

export interface TestPlan {
  name: string
  options: SimulationOptions
  calls: Call[]
  /** What to assert at the end. Unset for a test that ends in a crash. */
  screen?: {display: string[]; log: string[]}
}

/** Of a longer log, only the end is asserted. */
const MOST_LOG_LINES = 10

/** What a program can write for each built-in that it has given another meaning. */
const STAND_INS: Record<string, string> = {
  is: '(expected, actual) => expected === actual',
  contains: '(part, text) => text.includes(part)',
}

/** The test as a member of `define({…})`, with no comma after it. */
export function testText(
  {name, options, calls, screen}: TestPlan,
  isTaken: (name: string) => boolean,
): string {
  const builtin = (word: string) => (isTaken(word) ? STAND_INS[word]! : word)
  const chain = calls.map((call) => {
    if (call.method === 'type') return `.type(${quoted(call.text)})`
    if (call.method === 'wait') return `.wait(${call.seconds})`
    if (call.method === 'evaluate') return `.evaluate(function* () { ${call.entry.body} })`
    if (call.method === 'evaluateLyric') return `.evaluateLyric(${quoted(call.text)})`
    if (call.method === 'launch')
      return `.launch(${quoted(call.title)}${call.nth > 1 ? `, ${call.nth}` : ''})`
    return `.receive(${eventText(call.event, isTaken)})`
  })

  if (screen) {
    const {display, log} = screen
    const compare = builtin(log.length > MOST_LOG_LINES ? 'contains' : 'is')
    if (log.length > 0)
      chain.push(`.assertLog(${compare}, ${linesText(log.slice(-MOST_LOG_LINES))})`)
    if (display.length > 0 || log.length === 0)
      chain.push(`.assertDisplay(${builtin('is')}, ${linesText(display)})`)
  }

  const fields = Object.entries(options).map(
    ([key, value]) =>
      `${key}: ${typeof value === 'string' ? quoted(value) : escaped(literal(value, Infinity))}`,
  )
  return [
    `  ${quoted(name)}() {`,
    ...(screen
      ? []
      : ['    // This ended in a crash. Once that is mended, assert what should happen.']),
    `    simulate(run${fields.length > 0 ? `, {${fields.join(', ')}}` : ''})`,
    ...chain.map((link) => `      ${link}`),
    '  }',
  ].join('\n')
}

/** Each event has a built-in of its own name, which takes its other fields in their order. */
function eventText(event: InputEvent, isTaken: (name: string) => boolean): string {
  if (isTaken(event.eventType)) return escaped(literal(event, Infinity))
  const {eventType, ...fields} = event
  const args =
    event.eventType === 'choice' && event.nth === 1 ? [event.label] : Object.values(fields)
  return `${eventType}(${args.map((value) => (typeof value === 'string' ? quoted(value) : value)).join(', ')})`
}

function linesText(lines: string[]): string {
  if (lines.length < 2) return quoted(lines[0] ?? '')
  return `[\n${lines.map((line) => `        ${quoted(line)},\n`).join('')}      ].join('\\n')`
}

function quoted(text: string): string {
  const inside = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part === '\\"' ? '"' : part))
  return `'${escaped(inside)}'`
}

/** JSON leaves these as they are, but an editor would hide them or break the line at them. */
function escaped(code: string): string {
  return code.replace(
    /[\u007f-\u009f\u00ad\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufdd0-\ufdef\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
