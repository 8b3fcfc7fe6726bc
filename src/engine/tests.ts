import type {Unit} from '../compiler/build'
import {Simulation} from '../library/simulation'
import {VerseError} from '../runtime/errors'
import {describe} from '../runtime/format'
import {seededRandom} from '../runtime/random'
import {STUCK} from '../runtime/stuck'
import {isCalledRoutine, isFunction, isObject, isPromise, type Routine} from '../runtime/values'
import type {Ambient, Clock} from '../runtime/world'
import type {Layout} from './layout'
import type {Program} from './program'

/** Tests and the top level get the same random numbers every time, so a verdict never flickers. */
const SEED = 1

export function testAmbient(clock: Clock, print: Ambient['print'] = () => {}): Ambient {
  return {clock, random: seededRandom(SEED), seed: SEED, print}
}

/**
 * Runs one test, and throws if it fails. An `async` test returns a promise that does the same.
 * @param nextTurn Resolves when all pending promise callbacks have run.
 */
export function runTest(
  program: Program,
  name: string,
  nextTurn: () => Promise<void>,
): Promise<void> | undefined {
  const test = program.definition(name)
  if (!isFunction(test)) {
    throw new VerseError(`A test must be a function, but this is ${describe(test)}.`)
  }
  const result = test()
  if (isPromise(result)) return settle(result, nextTurn)
  if (isCalledRoutine(result)) playToEnd(program, result)
  else if (isObject(result) && Symbol.asyncIterator in result) {
    throw new VerseError('A test can be a routine or async, but not both.')
  }
  return undefined
}

/** Programs have no timers or network, so a promise that is still pending after one turn always will be. */
async function settle(result: PromiseLike<unknown>, nextTurn: () => Promise<void>): Promise<void> {
  const isSettled = await Promise.race([
    Promise.resolve(result).then(() => true),
    nextTurn().then(() => false),
  ])
  if (!isSettled)
    throw new VerseError('This test never ends: it awaits a promise that never settles.')
}

function playToEnd(program: Program, routine: Routine): void {
  const simulation = new Simulation(program, routine, {}, false)
  simulation.wait(Infinity)
  const {waiting} = simulation.scheduler
  if (!waiting) return
  if (waiting.kind === 'message') throw new VerseError(`This test never ends. ${STUCK}`)
  throw new VerseError(
    `This test never ends: it waits ${waiting.kind === 'time' ? 'for ever' : 'for input'}.`,
    "To give a routine input, try: simulate(run).type('y')",
  )
}

/** The names that reach, directly or through others, a unit that only one of the layouts has. */
export function namesAffected(before: Layout, after: Layout): Set<string> {
  const removed = new Set(before.units.map(({unit}) => unit))
  const added = after.units.map(({unit}) => unit).filter((unit) => !removed.delete(unit))
  const affected = new Set<string>()
  const mark = ({name, declares}: Unit) => {
    affected.add(name)
    for (const declared of declares) affected.add(declared.name)
  }
  for (const unit of [...added, ...removed]) mark(unit)

  let size = 0
  while (size < affected.size) {
    size = affected.size
    for (const {unit} of after.units) if (unit.uses.some((name) => affected.has(name))) mark(unit)
  }
  return affected
}
