import {appendFileSync, mkdirSync, readFileSync} from 'node:fs'
import {homedir} from 'node:os'
import {dirname, join} from 'node:path'
import * as v from 'valibot'
import {Failure, fileFailure} from '../failure'
import {writeAtomically} from '../files/write'

const VERSION = 1
const MOST_ENTRIES = 1000
const MOST_CHARACTERS = 10_000

const Stored = v.object({version: v.literal(VERSION), entries: v.array(v.string())})

/** What was entered in a REPL, in this use and in earlier ones. */
export class History {
  /** Oldest first. */
  entries: string[] = []

  private readonly path: string
  private hasFailed = false

  /** @param onFailure Is called once at most. The file is left alone from then on. */
  constructor(
    name: string,
    private readonly onFailure: (failure: Failure) => void,
  ) {
    const {XDG_STATE_HOME, LOCALAPPDATA} = process.env
    const folder = XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), '.local', 'state')
    this.path = join(folder, 'verse', `${name}-history.json`)
  }

  load(): void {
    this.attempt(() => (this.entries = this.read()))
  }

  add(entry: string): void {
    this.entries = withLast(this.entries, entry)
    if (entry.length > MOST_CHARACTERS) return
    this.attempt(() => {
      // Another REPL may have added to the file.
      const entries = withLast(this.read(), entry)
      writeAtomically(this.path, `${JSON.stringify({version: VERSION, entries}, null, 2)}\n`)
    })
  }

  /** Makes the file if there is none, for the user's eyes alone. Writing keeps it so. */
  private read(): string[] {
    const {path} = this
    mkdirSync(dirname(path), {recursive: true, mode: 0o700})
    appendFileSync(path, '', {mode: 0o600})
    const text = readFileSync(path, 'utf8').trim()
    try {
      return text === '' ? [] : v.parse(Stored, JSON.parse(text)).entries
    } catch {
      throw new Failure(`${path} is damaged, or from a newer Verse.`)
    }
  }

  private attempt(action: () => void): void {
    try {
      if (!this.hasFailed) action()
    } catch (error) {
      this.hasFailed = true
      this.onFailure(fileFailure(error, `use ${this.path}`))
    }
  }
}

function withLast(entries: string[], entry: string): string[] {
  return [...entries.filter((earlier) => earlier !== entry), entry].slice(-MOST_ENTRIES)
}
