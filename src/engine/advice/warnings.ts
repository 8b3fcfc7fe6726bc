// Code that loads, but cannot be what was meant. None of this may ever fire on right code.
import type {Call, Read} from '../../compiler/build'
import {effects} from '../../runtime/effects'
import {processEffects} from '../../runtime/processes/effects'
import type {Problem} from '../../runtime/problem'
import {IN_PLACE_MESSAGE} from '../../runtime/state/freeze'
import {markerOf, type Layout, type Placed} from '../layout'
import type {Program} from '../program'
import {isTestName} from '../test-name'
import {adviceOnChange} from './in-place'
import {Meanings} from './meanings'
import {adviceOnSpecialName} from './special-names'
import {adviceOnTest} from './test-advice'
import {adviceOnUnknown} from './unknown-names'

const MOST_WARNINGS = 50
const EFFECTS = new Set([
  ...[...effects, ...processEffects].map(({name}) => name),
  'form',
  'choose',
])

export function warningsOf(program: Program): Problem[] {
  const {layout} = program
  const meanings = new Meanings(program)
  const warnings = layout.repeats.slice(0, MOST_WARNINGS).map(repeated)
  /** Unknown names that there is nothing to say about. Finding that out is slow. */
  const hopeless = new Set<string>()

  function unknown(read: Read, placed: Placed): Problem | undefined {
    if (meanings.isDynamic || (hopeless.has(read.name) && !read.similarLocals)) return undefined
    const advice = adviceOnUnknown(read, placed, meanings)
    if (!advice) return void hopeless.add(read.name)
    return {message: `${read.name} is not defined.`, ...markerOf(placed).mark(read), ...advice}
  }

  for (const placed of layout.units) {
    if (warnings.length >= MOST_WARNINGS) break
    const {reads, changes} = placed.unit.facts
    const add = (warning?: Problem) => warning && warnings.push(warning)
    add(adviceOnTest(placed, layout, meanings))
    add(adviceOnSpecialName(placed, layout, meanings))
    for (const read of reads) {
      if (meanings.isUnknown(read.name, placed.file)) add(unknown(read, placed))
      else if (read.call && read.call.fate !== 'kept')
        add(unyielded(read, read.call, placed, meanings))
    }
    for (const change of changes) {
      if (!change.isOfState || layout.definitions.get('getStateType') === undefined) continue
      add({
        message: IN_PLACE_MESSAGE,
        ...markerOf(placed).mark(change),
        ...adviceOnChange(change, placed),
      })
    }
  }
  return warnings.slice(0, MOST_WARNINGS)
}

function repeated({earlier, later}: Layout['repeats'][number]): Problem {
  const {name, facts} = later.unit
  const where = `line ${earlier.line}${earlier.file === later.file ? '' : ` of ${earlier.file}`}`
  return {
    message: `"${name}" is defined twice. This one wins over the one on ${where}.`,
    hint: isTestName(name)
      ? 'The other test never runs. Give each test a name of its own.'
      : 'Rename one of them, or delete it.',
    ...markerOf(later).mark(facts.key!),
  }
}

function unyielded(
  read: Read,
  {fate, toYield}: Call,
  placed: Placed,
  meanings: Meanings,
): Problem | undefined {
  const {name} = read
  const isEffect = EFFECTS.has(name) && meanings.isUntouched(name, placed.file)
  const isRoutine =
    meanings.placedAs(name, placed.file)?.unit.facts.isRoutine && !meanings.isLoose(name)
  if (!isEffect && !isRoutine) return undefined

  const marker = markerOf(placed)
  const what = isEffect ? `${name}(…) only describes what to do` : `${name} is a routine`
  const otherwise = name === 'log' ? ' Anywhere else, use console.log.' : ''
  return {
    message:
      fate === 'awaited'
        ? `await does not wait for ${name}. Verse programs wait with yield.`
        : `${what}, and nothing happens until it is yielded.`,
    hint: toYield
      ? `Try: yield ${name}(…)`
      : isRoutine && isTestName(placed.unit.name)
        ? `To run it in a test, try: simulate(${name})`
        : placed.unit.facts.isRoutine
          ? `Only the routine itself can yield. In place of forEach, try: for (const item of list) yield ${name}(…)`
          : `yield ${name}(…) works in a routine, which has a * before its name.${otherwise}`,
    ...marker.mark(read),
    fix: toYield && marker.fix(fate === 'awaited' ? 'Use yield' : 'Add yield', toYield),
  }
}
