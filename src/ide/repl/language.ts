import type {Extension} from '@codemirror/state'
import type {Location, Problem} from '../../runtime/problem'
import type {Errand, Question} from '../../sandbox'
import type {Session} from '../session/session'

export interface Entry {
  source: string
  /** Where it stands, if it is from a file. */
  start?: Required<Location>
}

/** All that the REPL knows of the language in which entries are written. */
export interface Language {
  /** It is stored with each entry of the history, so it must never change. */
  name: 'JavaScript' | 'Lyric'
  /** Shown in the empty field. */
  example: string
  /** Shown for an entry that gives no value. */
  nothing: string
  /** Highlighting, indentation and the names to suggest. */
  extension: Extension
  /** What a run must be given before it understands the language. */
  loadScript?(): Promise<string>
  /** False if further lines could make it whole. It answers at once, as the next key depends on it. */
  isComplete(source: string): boolean
  /** Asks a run which names it knows. The REPL's own are among them. */
  namesIn(shell: number): Question
  errandFor(entry: Entry, shell: number, session: Session): Promise<Errand | {problem: Problem}>
}
