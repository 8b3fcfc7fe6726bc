// The entry of Lyric's script: files in; tests, top levels and a REPL out.
import {Effect, isRoutine, REPL_UNIT, siteOf, VerseError} from '../runtime/for-languages'
import type {Lyric, LyricEntry, LyricProgram, Source} from '../runtime/language'
import type {Process} from '../runtime/process'
import type {Scheduler} from '../runtime/scheduler'
import type {Routine} from '../runtime/values'
import {forkOf} from './isolate'
import {Machine} from './machine'
import {printAtMost} from './printer'
import {readAll} from './reader'
import {reference} from './reference'
import {Session} from './session'
import {pointAt} from './source'
import {defineAnew, evaluating, isTest, startFile, untilWaiting, type File} from './top-level'
import {Name, type List, type Value} from './values'
import {builtinNames, namesIn} from './variables'

const OWN_PROCESS = new Effect('ownProcess', undefined)
/** A script may want all of a long value, and a page no more than it can show. */
const MOST_PRINTED = {onTerminal: 50_000_000, inPage: 10_000}

const sessions = new WeakMap<Scheduler, Session>()
/** Those of the last program. An edit of one file leaves the others as they were. */
let lastRead: File[] = []

for (const builtin of Object.values(reference).flat()) {
  const name = Name.of(builtin.name)
  name.builtin = builtin
  builtinNames.push(name)
}

export const load: Lyric['load'] = (sources) => {
  const files = sources.map((source, index) => {
    const known = lastRead[index]
    const isSame =
      known?.source.text === source.text && known.source.start.file === source.start.file
    return isSame ? known : fileOf(source)
  })
  lastRead = files
  return {
    get tests() {
      return files.flatMap(testsIn)
    },
    *startBefore(routine, isLasting) {
      const {scheduler} = (yield OWN_PROCESS) as Process
      for (const file of files) yield* startFile(file, sessionOf(scheduler), scheduler, isLasting)
      return yield routine
    },
    evaluate: (entry, shell) => evaluate(entry, shell, files),
    names(shell, scheduler) {
      const session = scheduler && sessionOf(scheduler)
      const bindings = session?.shells.get(shell)?.bindings ?? session?.bindings
      return (bindings ? namesIn(undefined, bindings) : builtinNames).map(({name}) => name)
    },
  }
}

export const close: Lyric['close'] = (shell, scheduler) =>
  void sessionOf(scheduler).shells.delete(shell)

function fileOf(source: Source): File {
  return {source, forms: readAll(source)}
}

function sessionOf(scheduler: Scheduler): Session {
  if (!sessions.has(scheduler)) sessions.set(scheduler, new Session(scheduler.world.context))
  return sessions.get(scheduler)!
}

function testsIn({source, forms}: File): LyricProgram['tests'] {
  return forms.filter(isTest).map(({form, line, ...span}) => {
    const title = (form as List).at(1)
    if (typeof title !== 'string' && !(title instanceof Name)) {
      throw pointAt(
        new VerseError('A test needs a name.', 'Try: (deftest "adding" (assert (eq? (+ 1 1) 2)))'),
        source,
        span,
      )
    }
    const name = `test ${title instanceof Name ? title.name : title}`
    return {name, site: siteOf(source.id, line), body: () => test(form as List)}
  })
}

/** It has `run` going beside it, since that is what starts a program's JavaScript services. */
function* test(form: List): Routine {
  const {scheduler} = (yield OWN_PROCESS) as Process
  const run = scheduler.world.context.definition('run')
  if (isRoutine(run)) yield* untilWaiting(scheduler.spawn(run))
  const session = sessionOf(scheduler)
  for (const catchingUp of session.heldUp.splice(0)) yield* catchingUp
  return yield new Machine(forkOf(session.bindings).bindings).evaluating(form, 2)
}

function* evaluate(
  {lyric, start, hasTerminal}: LyricEntry,
  number: number,
  program: File[],
): Routine {
  const entry = fileOf({id: REPL_UNIT, text: lyric, start: start ?? {file: '', line: 1, column: 0}})
  const own = (yield OWN_PROCESS) as Process
  own.scheduler.makeLasting(own)
  const session = sessionOf(own.scheduler)
  const shell = session.shells.get(number) ?? {
    bindings: forkOf(session.bindings).bindings,
    defined: new Set(session.started),
  }
  session.shells.set(number, shell)
  shell.bindings.terminal = hasTerminal ? number : undefined
  yield* defineAnew(program, shell.bindings, shell.defined)
  const value = (yield evaluating(entry, shell.bindings)) as Value
  return entry.forms.length === 0
    ? undefined
    : printAtMost(value, hasTerminal ? MOST_PRINTED.onTerminal : MOST_PRINTED.inPage)
}
