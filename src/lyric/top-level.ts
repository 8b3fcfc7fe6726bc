// Running whole files: under RUN, before a test, and for the definitions that a REPL starts with.
import {NEXT_TURN} from '../runtime/for-languages'
import type {Source} from '../runtime/language'
import type {Process} from '../runtime/process'
import type {Scheduler} from '../runtime/scheduler'
import type {Bindings} from './bindings'
import {forkOf} from './isolate'
import {Machine, PAUSE} from './machine'
import type {TopForm} from './reader'
import type {Session} from './session'
import {List, Name, type Value} from './values'

export interface File {
  source: Source
  forms: TopForm[]
}

/** What may never rest is waited for this long, and then left to go on beside the others. */
const PATIENCE_TURNS = 1000
const DEFINERS: Value[] = [Name.of('def'), Name.of('defn')]
const DEFTEST = Name.of('deftest')
const LOOP = Name.of('loop')

export function evaluating({source, forms}: File, bindings: Bindings): Generator<unknown, Value> {
  const all = List.of(forms.map(({form}) => form))
  all.place = {source, from: 0, to: 0, line: 1, starts: forms.map(({from}) => from)}
  return new Machine(bindings).evaluating(all, 0)
}

export function isTest({form}: TopForm): boolean {
  return headOf(form) === DEFTEST
}

/** Starts a file with a copy of what the one before has defined, and returns once it has finished or waits. */
export function* startFile(
  file: File,
  session: Session,
  scheduler: Scheduler,
  isLasting: boolean,
): Generator<unknown, void> {
  const forms = file.forms.filter((form) => !isTest(form))
  for (const form of forms) session.started.add(textOf(form, file))
  const bindings = (session.bindings = forkOf(session.bindings).bindings)
  let isMeantToEnd = true

  function* topLevel(): Generator<unknown, void> {
    try {
      for (const top of forms) {
        const head = headOf(top.form)
        isMeantToEnd = DEFINERS.includes(head) || (head !== LOOP && top !== forms.at(-1))
        yield evaluating({...file, forms: [top]}, bindings)
      }
    } catch (error) {
      scheduler.crash(error)
    }
  }

  function* watch(process: Process): Generator<unknown, void> {
    // One that was held up needs a turn to find that its service has come.
    if (scheduler.directory.seekers.has(process)) yield NEXT_TURN
    yield* untilWaiting(process, () => isMeantToEnd)
  }

  const process = scheduler.spawn(topLevel(), isLasting)
  yield* watch(process)
  if (scheduler.directory.seekers.has(process)) session.heldUp.push(watch(process))
}

/** Lets a process get as far as it can by itself, and with the answers to its calls. */
export function* untilWaiting(
  process: Process,
  isMeantToEnd = () => false,
): Generator<unknown, void> {
  const {seekers} = process.scheduler.directory
  for (let turns = 0; turns < PATIENCE_TURNS; turns++) {
    const {outcome, waiting} = process
    if (outcome || seekers.has(process) || (waiting && !waiting.peer)) return
    if (!waiting && isMeantToEnd()) turns = 0
    yield NEXT_TURN
  }
}

/** Takes up the definitions that are not among `known`, unless they need an effect or a long time. */
export function* defineAnew(
  files: File[],
  bindings: Bindings,
  known: Set<string>,
): Generator<unknown, void> {
  const present = new Set<string>()
  for (const file of files) {
    for (const top of file.forms) {
      if (!DEFINERS.includes(headOf(top.form))) continue
      present.add(textOf(top, file))
      if (known.has(textOf(top, file))) continue
      const steps = evaluating({...file, forms: [top]}, bindings)
      try {
        for (let turns = 0; turns < PATIENCE_TURNS && steps.next().value === PAUSE; turns++)
          yield PAUSE
      } catch {
        // It stays undefined. Evaluating the form itself shows why.
      }
    }
  }
  known.clear()
  for (const text of present) known.add(text)
}

function headOf(form: Value): Value {
  return form instanceof List ? (form.at(0) ?? null) : null
}

function textOf({from, to}: TopForm, {source}: File): string {
  return source.text.slice(from, to)
}
