import type {CompletionContext, CompletionResult} from '@codemirror/autocomplete'
import type {Extension} from '@codemirror/state'
import type {Problem} from '../../runtime/problem'
import type {Errand} from '../../sandbox'
import type {Session} from '../session/session'

/** All that the REPL knows of the language in which entries are written. */
export interface Language {
  /** It is stored with each entry of the history, so it must never change. */
  name: string
  /** Shown in the empty field. */
  example: string
  /** Highlighting and indentation. */
  extension: Extension
  /** False if further lines could make it whole. It answers at once, as the next key depends on it. */
  isComplete(source: string): boolean
  /** @param names What the run knows, apart from the built-ins. The REPL's own are among them. */
  complete(
    context: CompletionContext,
    session: Session,
    names: string[],
  ): Promise<CompletionResult | null>
  errandFor(source: string, shell: number, session: Session): Promise<Errand | {problem: Problem}>
}
