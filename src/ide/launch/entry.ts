import type {Fix, Location} from '../../runtime/problem'
import type {Pane} from '../output/Tabs'
import type {MenuItem} from '../projects/menu-items'

/** One row of the launch bar. */
export type Entry = MenuItem & {
  kind: 'Program' | 'Command' | 'Timeline' | 'File' | 'Project' | 'Definition' | 'Docs'
  /** Stands beside the label, and is searched too. */
  detail?: string
}

/** What only the page's layout can do. */
export interface Page {
  run(): void
  resetState(): void
  show(pane: Pane): void
  focusScreen(): void
  reveal(location: Location): void
  apply(fix: Fix): void
}
