import {LOOK_ALIKE} from '../../library/assert'
import {methodEntries} from '../../library/simulate'
import type {Span} from '../../runtime/marker'
import {nearest} from '../../runtime/nearest'
import type {Problem} from '../../runtime/problem'
import {IN_PLACE_MESSAGE} from '../../runtime/state/freeze'
import {lineOf, type Site} from '../../runtime/trace'
import {markerOf} from '../layout'
import type {Program} from '../program'
import {adviceOnChange} from './in-place'
import {Meanings} from './meanings'
import {adviceOnUnknown} from './unknown-names'

const METHODS = [
  ...Object.keys(methodEntries),
  ...[Array.prototype, String.prototype, Math].flatMap(Object.getOwnPropertyNames),
]

/** Adds the code at `site` to a problem that happened there, and what that code says about it. */
export function withAdvice(problem: Problem, program: Program, site: Site): Problem {
  const placed = program.layout.placedAt(site)
  if (!placed) return problem
  const {message} = problem
  const {reads, changes} = placed.unit.facts
  const marker = markerOf(placed)
  const line = marker.line(lineOf(site))
  const isOnLine = ({from}: Span) => from >= line.from && from < line.to

  const missing = /^ReferenceError: (\S+) is not defined$/.exec(message)?.[1]
  const read = reads.find((each) => each.name === missing && isOnLine(each))
  if (read) {
    const advice = adviceOnUnknown(read, placed, new Meanings(program)) ?? {
      hint: `To make it, add ${read.call ? `${missing}() { … }` : `${missing}: …`} to define({…}).`,
    }
    return {...problem, ...marker.mark(read), ...advice}
  }

  const change = message.startsWith(IN_PLACE_MESSAGE) ? only(changes.filter(isOnLine)) : undefined
  if (change) return {...problem, ...marker.mark(change), ...adviceOnChange(change, placed)}

  const comparison = only(reads.filter((each) => each.name === 'is' && isOnLine(each)))
  if (comparison && message.endsWith(LOOK_ALIKE)) {
    const fix = marker.fix('Use equals', [{...comparison, insert: 'equals'}])
    return {...problem, ...marker.mark(comparison), fix}
  }

  const method = /^TypeError: .*\.(\w+) is not a function$/s.exec(message)?.[1]
  const guesses = method && !METHODS.includes(method) ? nearest(method, METHODS) : []
  const isMatcher =
    /(reading '|property ")(to[A-Z]\w+|not)['"]/.test(message) &&
    reads.some((each) => each.name === 'expect' && isOnLine(each))
  const otherHint = isMatcher
    ? 'In Verse the comparison is an argument: expect(1 + 1, is, 2)'
    : problem.hint
  const hint = guesses.length > 0 ? `Did you mean ${guesses.join(' or ')}?` : otherHint
  const {before, marked, after} = marker.mark(line).excerpt
  return {...problem, hint, excerpt: {before: before + marked + after, marked: '', after: ''}}
}

function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined
}
