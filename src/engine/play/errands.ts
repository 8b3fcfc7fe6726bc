import type {ReplEntry} from '../../compiler/build'
import {literal} from '../../runtime/format'
import type {LyricEntry} from '../../runtime/language'
import type {Problem} from '../../runtime/problem'
import {launch, listItems, type LauncherItem} from '../../runtime/processes/launcher'
import type {Result} from '../../runtime/processes/messages'
import {reporting, Shell} from '../../runtime/processes/shell'
import type {Scheduler} from '../../runtime/scheduler'
import {Effect} from '../../runtime/effects'
import {isCalledRoutine} from '../../runtime/values'
import {lyric} from '../lyric'
import type {Program} from '../program'

/** What a REPL or the launch bar has a run do. It is recorded like any other input. */
export type Errand =
  /** A new entry takes the place of one that is still waiting in the same shell. */
  | {type: 'evaluate'; shell: number; entry: ReplEntry | LyricEntry}
  | {type: 'interrupt' | 'close'; shell: number}
  | {type: 'list items'}
  | {type: 'launch'; title: string; nth: number}
  /** To a `request` of the run. */
  | {type: 'answer'; deliver(): void}

export interface ErrandResult {
  /** The value of an entry, as a literal. Unset for `undefined`. */
  text?: string
  items?: LauncherItem[]
  problem?: Problem
}

const MOST_CHARACTERS = 10_000
const MOST_ITEMS = 1000

/** Runs errands as processes of one run. */
export class Errands {
  private readonly shells = new Map<number, Shell>()
  private readonly lyricShells = new Set<number>()

  constructor(
    private readonly program: Program,
    private readonly scheduler: Scheduler,
  ) {}

  begin(errand: Errand, onDone: (result: ErrandResult) => void): void {
    const {program, scheduler} = this
    const reportAs = (present: (value: unknown) => ErrandResult) => (result: Result) =>
      onDone('error' in result ? {problem: program.explain(result.error)} : present(result.value))

    scheduler.beginStep()
    switch (errand.type) {
      case 'evaluate': {
        const {entry, shell} = errand
        if (!('lyric' in entry))
          return this.shell(shell).enter(program.routineOf(entry), reportAs(asLiteral))
        this.lyricShells.add(shell)
        return this.shell(shell).enter(program.lyric.evaluate(entry, shell), reportAs(asPrinted))
      }
      case 'answer':
        return errand.deliver()
      case 'list items':
        return void scheduler.spawn(reporting(listItems(), reportAs(asItems)))
      case 'launch':
        return void scheduler.spawn(
          reporting(launch(errand.title, errand.nth), reportAs(asLiteral)),
        )
      default:
        this.shell(errand.shell)[errand.type]()
        if (errand.type === 'close') this.forget(errand.shell)
        return onDone({})
    }
  }

  private forget(number: number): void {
    this.shells.delete(number)
    if (this.lyricShells.delete(number)) lyric().close(number, this.scheduler)
  }

  private shell(number: number): Shell {
    if (!this.shells.has(number)) this.shells.set(number, new Shell(this.scheduler))
    return this.shells.get(number)!
  }
}

function asLiteral(value: unknown): ErrandResult {
  if (value === undefined) return {}
  const text = literal(value, MOST_CHARACTERS)
  if (isCalledRoutine(value)) return {text: `${text}  // put yield before it to run it`}
  return {text: value instanceof Effect ? `${text}  // an effect: put yield before it` : text}
}

function asPrinted(text: unknown): ErrandResult {
  return {text: text as string | undefined}
}

function asItems(value: unknown): ErrandResult {
  const items = (value as LauncherItem[]).slice(0, MOST_ITEMS)
  return {items: items.map(({title, subtitle, nth}) => ({title, subtitle, nth}))}
}
