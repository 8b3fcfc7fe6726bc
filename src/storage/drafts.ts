import * as v from 'valibot'
import {Notes} from './notes'
import {readIfPossible, revisionSchema, versioned, type Revision, type Schema} from './records'

/** A write that has not committed yet. */
export interface Draft<Value> {
  value: Value
  revision: Revision
  /** The stored revision that it follows from. */
  base?: Revision
}

/** A larger draft would slow a keystroke, so it is kept only when the page is hidden or closed. */
export const MOST_EAGER_DRAFT_CHARACTERS = 50_000

const notes = new Notes('localStorage', 'verse/draft/')

/** Drafts outlive a tab that closes before its write commits. The next load picks them up. */
export const drafts = {
  /** Returns whether there was room for it. */
  keep(key: string, draft: Draft<unknown>): boolean {
    return notes.write(`${key}/${draft.revision.tab}`, versioned(draft))
  },

  /** Drops the draft of the tab that made `revision`. */
  drop(key: string, revision: Revision): void {
    notes.remove(`${key}/${revision.tab}`)
  },

  find<Value>(key: string, value: Schema<Value>): Draft<Value> | undefined {
    const schema = v.object({value, revision: revisionSchema, base: v.optional(revisionSchema)})
    const name = notes.names().find((candidate) => candidate.startsWith(`${key}/`))
    return name === undefined
      ? undefined
      : readIfPossible(schema as Schema<Draft<Value>>, notes.read(name))
  },

  projectIds(): string[] {
    return [...new Set(notes.names().flatMap((name) => name.split('/')[1] ?? []))]
  },
}
