import type {LogTail} from '../../runtime/log'
import type {Problem} from '../../runtime/problem'
import {Observable} from '../observable'

type Content =
  /** The note stands above it. */
  | {kind: 'entry'; text: string; note?: string}
  | {kind: 'value'; text: string}
  | {kind: 'problem'; problem: Problem}
  | {kind: 'log'; log: LogTail}

export type Row = Content & {key: number}

const MOST_ROWS = 300
/** Of one unbroken stretch of the log. */
const MOST_LINES = 200
const MOST_CHARACTERS = 20_000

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

  /** Whether anything has been printed since this entry was made. */
  hasLogAfter(entry: number): boolean {
    return this.get().some(({kind, key}) => kind === 'log' && key > entry)
  }

  annotate(entry: number, note: string): void {
    this.set(this.get().map((row) => (row.key === entry ? {...row, note} : row)))
  }

  /** @param total Counts the new lines, also those that have been dropped on the way. */
  print({lines, total}: LogTail): void {
    const rows = this.get()
    const last = rows.at(-1)
    if (last?.kind !== 'log')
      return void this.add({kind: 'log', log: {lines: newest(lines), total}})
    const log = {
      lines: newest(last.log.lines.concat(lines)),
      total: last.log.total + total,
    }
    this.set(rows.with(-1, {...last, log}))
  }
}

function newest(lines: string[]): string[] {
  const last = lines.slice(-MOST_LINES)
  let left = MOST_CHARACTERS
  return last.slice(last.findLastIndex((line) => (left -= line.length) < 0) + 1)
}
