import * as v from 'valibot'
import {Notes} from './notes'
import {isNewer, readIfPossible, versioned} from './records'

const schema = v.object({entries: v.array(v.object({language: v.string(), source: v.string()}))})

export type PastEntry = v.InferOutput<typeof schema>['entries'][number]

const MOST_ENTRIES = 200
/** The room is shared with drafts, which matter more. */
const MOST_CHARACTERS = 20_000

const notes = new Notes('localStorage', 'verse/repl/')

/** What has been entered into one project's REPL, oldest first. */
export class ReplHistory {
  entries: PastEntry[]

  /** @param project Its id changes if it becomes a copy, and the history then goes along. */
  constructor(private readonly project: {id: string; isOnLoan: boolean}) {
    this.entries = readIfPossible(schema, notes.read(project.id))?.entries ?? []
  }

  add(entry: PastEntry): void {
    this.entries = withEntry(this.entries, entry)
    const {id, isOnLoan} = this.project
    const stored = notes.read(id)
    if (isOnLoan || isNewer(stored)) return
    // Another tab may have added entries of its own.
    const earlier = readIfPossible(schema, stored)?.entries ?? this.entries
    notes.write(id, versioned({entries: newestThatFit(withEntry(earlier, entry))}))
  }
}

export function forgetReplHistory(projectId: string): void {
  notes.remove(projectId)
}

function withEntry(entries: PastEntry[], entry: PastEntry): PastEntry[] {
  const differs = ({language, source}: PastEntry) =>
    language !== entry.language || source !== entry.source
  return [...entries.filter(differs), entry].slice(-MOST_ENTRIES)
}

/** One huge paste does not push out all the others. */
function newestThatFit(entries: PastEntry[]): PastEntry[] {
  const small = entries.filter(({source}) => source.length <= MOST_CHARACTERS / 4)
  let left = MOST_CHARACTERS
  return small.slice(small.findLastIndex(({source}) => (left -= source.length) < 0) + 1)
}
