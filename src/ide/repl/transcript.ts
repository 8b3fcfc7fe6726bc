import type {LogTail} from '../../runtime/log'
import type {Problem} from '../../runtime/problem'
import {Observable} from '../observable'

type Content =
  | {kind: 'entry' | 'value' | 'note'; text: string}
  | {kind: 'problem'; problem: Problem}
  | {kind: 'log'; log: LogTail}

export type Row = Content & {key: number}

const MOST_ROWS = 300
/** Of one unbroken stretch of the log. */
const MOST_LINES = 200

/** What the REPL has been told, and what it has answered. */
export class Transcript extends Observable<Row[]> {
  private lastKey = 0

  constructor() {
    super([])
  }

  /**
   * Returns the row's key.
   * @param entry The key of the entry that it belongs to, since later ones may have been made.
   */
  add(content: Content, entry = Infinity): number {
    const rows = this.get()
    const next = rows.findIndex(({kind, key}) => kind === 'entry' && key > entry)
    const row = {...content, key: ++this.lastKey}
    this.set(rows.toSpliced(next < 0 ? rows.length : next, 0, row).slice(-MOST_ROWS))
    return row.key
  }

  /** @param total Counts the new lines, also those that have been dropped on the way. */
  print({lines, total}: LogTail): void {
    const rows = this.get()
    const last = rows.at(-1)
    if (last?.kind !== 'log')
      return void this.add({kind: 'log', log: {lines: lines.slice(-MOST_LINES), total}})
    const log = {
      lines: last.log.lines.concat(lines).slice(-MOST_LINES),
      total: last.log.total + total,
    }
    this.set(rows.with(-1, {...last, log}))
  }
}
